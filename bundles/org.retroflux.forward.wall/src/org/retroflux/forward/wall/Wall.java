package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.Datum;
import org.retroflux.model.Boundary;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * A face that can recede, and how the mesh follows it, so that nothing is ever meshed anew. A node moves like the nearest
 * point of the face, and the less the nearer it is to an anchor: another face, another material or a sensor. The nodes of a
 * straight side that the face ends on slide along that side. Immutable.
 */
final class Wall {
    /** A side that meets the face at a flatter angle than this cosine's continues it, and does not guide its end. */
    private static final double STEEP = 0.3;

    /** Neighbouring edges whose normals agree to this cosine stand for a smooth curve. */
    private static final double SMOOTH = 0.94;

    private final Mesh mesh;
    private final Boundary boundary;
    private final Datum loss;
    private final List<Contour> runs;
    private final List<int[]> edges = new ArrayList<>();

    /** How a node moves for a unit of loss, for those of the face and those that slide. */
    private final Map<Integer, double[]> directions = new HashMap<>();

    private final SparseMatrix motion;
    private final double thickness;

    /** The nearest point of the face: a share of the way along one of its edges. */
    record Foot(int edge, double share, double distance) {}

    Wall(Section section, Boundary boundary) {
        mesh = section.mesh();
        this.boundary = boundary;
        loss = section.unknowns().datum(section.problem(), boundary, Literals.BOUNDARY__WALL_LOSS, mesh);
        runs = Contour.of(mesh, cells());
        runs.forEach(this::addRun);
        Set<Integer> own = Set.copyOf(directions.keySet());
        List<Cells> rest = new ArrayList<>(mesh.faces());
        rest.removeAll(cells());
        rest.addAll(new Facets(mesh).unnamed());
        for (Contour side : Contour.of(mesh, rest)) {
            int[] nodes = side.nodes();
            slide(nodes, own);
            slide(
                    IntStream.range(0, nodes.length)
                            .map(i -> nodes[nodes.length - 1 - i])
                            .toArray(),
                    own);
        }
        int[] anchors = anchors(section, rest, own);
        double[] depths = own.stream()
                .mapToDouble(node -> clearance(node, anchors))
                .sorted()
                .toArray();
        thickness = depths[depths.length / 2];
        motion = follow(anchors);
    }

    private void addRun(Contour run) {
        int[] nodes = run.nodes();
        for (int i = 1; i < nodes.length; i++) {
            edges.add(new int[] {nodes[i - 1], nodes[i]});
            double[] along = unit(nodes[i - 1], nodes[i]);
            for (int node : edges.getLast()) {
                directions.merge(node, new double[] {-along[1], along[0]}, Wall::mitre);
            }
        }
    }

    /** At a corner, both edges recede by the loss. */
    private static double[] mitre(double[] one, double[] other) {
        double cosine = Vectors.dot(one, other);
        double scale = cosine > SMOOTH ? Math.sqrt(2 + 2 * cosine) : Math.max(1 + cosine, 0.25);
        return new double[] {(one[0] + other[0]) / scale, (one[1] + other[1]) / scale};
    }

    private double[] unit(int from, int to) {
        double[] step = Vectors.plus(Arrays.copyOf(mesh.point(to), 2), -1, mesh.point(from));
        double length = Math.hypot(step[0], step[1]);
        return new double[] {step[0] / length, step[1] / length};
    }

    private void slide(int[] side, Set<Integer> own) {
        double[] along = unit(side[0], side[1]);
        double cosine = own.contains(side[0]) ? Vectors.dot(along, directions.get(side[0])) : 0;
        if (Math.abs(cosine) > STEEP) {
            double[] direction = {along[0] / cosine, along[1] / cosine};
            for (int i = 0; i + 1 < side.length && Vectors.dot(along, unit(side[i], side[i + 1])) > 1 - 1e-9; i++) {
                directions.put(side[i], direction);
            }
        }
    }

    private int[] anchors(Section section, List<Cells> rest, Set<Integer> own) {
        BitSet anchors = new BitSet();
        Arrays.stream(Cells.nodes(rest))
                .filter(node -> !directions.containsKey(node))
                .forEach(anchors::set);
        Map<Integer, Material> materials = new HashMap<>();
        for (Cells cells : mesh.regions()) {
            Material material = section.caseMesh().materials().get(cells.name());
            Arrays.stream(cells.nodes())
                    .filter(node -> materials.computeIfAbsent(node, key -> material) != material && !own.contains(node))
                    .forEach(anchors::set);
        }
        for (Loading loading : section.loadings()) {
            loading.sensors().forEach((sensor, node, weight) -> {
                if (Math.abs(weight) > 1e-6 && own.contains(node)) {
                    throw loading.problem()
                            .file()
                            .error(
                                    loading.problem().readings().sensors().get(sensor),
                                    Literals.SENSOR__X,
                                    "it lies on the face \"" + Bodies.face(boundary)
                                            + "\" or in an element next to it, and that face has a wallLoss",
                                    "Remove the sensor, or take smaller elements.");
                }
                anchors.set(node, anchors.get(node) || Math.abs(weight) > 1e-6);
            });
        }
        return anchors.stream().toArray();
    }

    private double clearance(int node, int[] anchors) {
        double[] at = mesh.coordinates();
        double least = Double.POSITIVE_INFINITY;
        for (int anchor : anchors) {
            double dx = at[3 * anchor] - at[3 * node];
            double dy = at[3 * anchor + 1] - at[3 * node + 1];
            least = Math.min(least, dx * dx + dy * dy);
        }
        return Math.sqrt(least);
    }

    private SparseMatrix follow(int[] anchors) {
        SparseBuilder matrix = new SparseBuilder(3 * mesh.nodeCount(), mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Foot foot = foot(mesh.point(node));
            double share = 1 / (1 + foot.distance() / clearance(node, anchors));
            double[] direction = directions.getOrDefault(node, direction(foot));
            for (int entry = 0; entry < 4; entry++) {
                double value = share * direction[entry / 2] * (entry % 2 == 0 ? 1 - foot.share() : foot.share());
                if (Math.abs(value) > 1e-13) {
                    matrix.add(3 * node + entry / 2, edges.get(foot.edge())[entry % 2], value);
                }
            }
        }
        return matrix.build();
    }

    Foot foot(double[] point) {
        double[] at = mesh.coordinates();
        Foot nearest = new Foot(0, 0, Double.POSITIVE_INFINITY);
        for (int e = 0; e < edges.size(); e++) {
            int from = 3 * edges.get(e)[0];
            int to = 3 * edges.get(e)[1];
            double dx = at[to] - at[from];
            double dy = at[to + 1] - at[from + 1];
            double x = point[0] - at[from];
            double y = point[1] - at[from + 1];
            double share = Math.clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
            double distance = Math.sqrt(Math.pow(x - share * dx, 2) + Math.pow(y - share * dy, 2));
            if (distance < nearest.distance()) {
                nearest = new Foot(e, share, distance);
            }
        }
        return nearest;
    }

    /** How a point of the face moves along x and y for a unit of loss. */
    double[] direction(Foot foot) {
        double[] from = directions.get(edges.get(foot.edge())[0]);
        return Vectors.plus(from, foot.share(), Vectors.plus(directions.get(edges.get(foot.edge())[1]), -1, from));
    }

    Boundary boundary() {
        return boundary;
    }

    List<Cells> cells() {
        return mesh.face(Bodies.face(boundary));
    }

    Datum loss() {
        return loss;
    }

    /** The unbroken stretches of the face, whose edges follow each other. */
    List<Contour> runs() {
        return runs;
    }

    /** The median distance to an anchor, in m. */
    double thickness() {
        return thickness;
    }

    /** Adds the motion of the nodes that a known loss makes. */
    void addKnown(double[] coordinates) {
        double[] nodal = new double[mesh.nodeCount()];
        Arrays.stream(Cells.nodes(cells())).forEach(node -> nodal[node] = loss.at(mesh.point(node)));
        motion.addTimes(1, nodal, coordinates);
    }

    /** Adds the motion that parameters make. */
    void addSought(double[] parameters, double[] coordinates) {
        if (loss instanceof Datum.Sought(int block, SparseMatrix spread)) {
            motion.addTimes(1, spread.times(parameters), coordinates);
        }
    }

    /** The transpose of {@link #addSought}. */
    void addPull(double[] byMotion, double[] byParameter) {
        if (loss instanceof Datum.Sought(int block, SparseMatrix spread)) {
            spread.addTransposeTimes(1, motion.transposeTimes(byMotion), byParameter);
        }
    }
}
