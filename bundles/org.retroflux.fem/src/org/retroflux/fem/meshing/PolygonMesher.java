package org.retroflux.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.NodeSet;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.Shape;

/**
 * Meshes an outline with holes with triangles. The edges are halved down to their size, a quadtree places the inner
 * points, and edges that the Delaunay triangulation lacks are halved until it has them.
 */
public final class PolygonMesher {
    /** The size may grow by this much for a unit of distance. */
    private static final double GROWTH = 0.4;

    private static final int MAX_POINTS = 20_000;
    private static final int MAX_ROUNDS = 12;

    private final List<Edge> outline;
    private final double largest;
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Spot, Integer> numbers = new LinkedHashMap<>();
    private final Delaunay delaunay;

    private record Spot(double x, double y) {
        Spot(double[] point) {
            this(point[0] + 0.0, point[1] + 0.0); // adding 0 makes −0 and 0 one key
        }
    }

    private PolygonMesher(List<Edge> outline, double largest, ToDoubleFunction<String> sizeAtFace) {
        this.outline = outline;
        this.largest = largest;
        DoubleSummaryStatistics x =
                outline.stream().mapToDouble(edge -> edge.from()[0]).summaryStatistics();
        DoubleSummaryStatistics y =
                outline.stream().mapToDouble(edge -> edge.from()[1]).summaryStatistics();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        delaunay = new Delaunay(new double[] {x.getMin(), y.getMin()}, extent);
        outline.forEach(edge -> divide(edge, sizeAtFace));
        // A side of a power of two times the largest size makes the largest squares just that size.
        double side = largest * Math.pow(2, Math.ceil(Math.log(extent / largest) / Math.log(2)));
        fill(new double[] {x.getMin() + side / 2, y.getMin() + side / 2}, side);
    }

    /**
     * Meshes one region.
     *
     * @param loops the outline and then each hole, as edges that join end to start
     * @param largest the longest edge wanted
     * @param sizeAtFace the longest edge wanted on a face, by its name
     * @throws MeshingException if the loops cross, a hole lies outside, or the mesh would be too large
     */
    public static Mesh mesh(
            List<List<Edge>> loops,
            String region,
            boolean axisymmetric,
            double largest,
            ToDoubleFunction<String> sizeAtFace) {
        check(loops);
        PolygonMesher mesher =
                new PolygonMesher(loops.stream().flatMap(List::stream).toList(), largest, sizeAtFace);
        mesher.recoverEdges();
        return mesher.build(region, axisymmetric);
    }

    private static void check(List<List<Edge>> loops) {
        List<Edge> all = loops.stream().flatMap(List::stream).toList();
        for (Edge edge : all) {
            if (!(edge.length() > 0)) {
                throw new MeshingException(
                        "the corner " + spell(edge.from()) + " stands twice in a row",
                        "Remove one; the outline closes by itself.");
            }
        }
        for (Edge edge : all) {
            for (Edge other : all) {
                boolean follows = Arrays.equals(edge.to(), other.from());
                boolean apart = edge != other && !follows && !Arrays.equals(other.to(), edge.from());
                if (apart
                        ? edge.meets(other)
                        : follows
                                && Math.min(edge.distance(other.to()), other.distance(edge.from()))
                                        < 1e-9 * edge.length()) {
                    throw new MeshingException(
                            "the edges from " + spell(edge.from()) + " and from " + spell(other.from())
                                    + " cross or touch",
                            "List the corners in their order around the body, and keep holes clear of it.");
                }
            }
        }
        for (List<Edge> hole : loops.subList(1, loops.size())) {
            if (!encloses(
                    all.stream().filter(edge -> !hole.contains(edge)).toList(),
                    hole.getFirst().from())) {
                throw new MeshingException(
                        "the hole at " + spell(hole.getFirst().from()) + " does not lie in the body",
                        "Move or remove it.");
            }
        }
    }

    private static String spell(double[] point) {
        return "(" + (float) point[0] + ", " + (float) point[1] + ")";
    }

    private static boolean encloses(List<Edge> loops, double[] point) {
        return loops.stream().filter(edge -> edge.isRightOf(point)).count() % 2 == 1;
    }

    private void divide(Edge edge, ToDoubleFunction<String> sizeAtFace) {
        double[] middle = edge.middle();
        double size = largest;
        for (Edge other : outline) {
            size = Math.min(
                    size,
                    Math.min(sizeAtFace.applyAsDouble(other.face()), other.length()) + GROWTH * other.distance(middle));
            // An arc must bulge by much less than the gap beside it, or it would turn its triangle inside out.
            if (edge.radius() > 0 && !other.face().equals(edge.face())) {
                size = Math.min(size, Math.sqrt(edge.radius() * other.distance(middle)));
            }
        }
        if (edge.length() > 1.001 * size) {
            edge.halves().forEach(half -> divide(half, sizeAtFace));
        } else {
            edges.add(edge);
            number(edge.from());
        }
    }

    private void fill(double[] centre, double side) {
        double size = largest;
        double clearance = Double.POSITIVE_INFINITY;
        for (Edge edge : edges) {
            double distance = edge.distance(centre);
            size = Math.min(size, 1.4 * edge.length() + GROWTH * distance);
            clearance = Math.min(clearance, distance);
        }
        boolean inside = encloses(edges, centre);
        if (side > 1.001 * size && (inside || clearance < side)) {
            for (int quarter = 0; quarter < 4; quarter++) {
                fill(
                        new double[] {
                            centre[0] + (quarter % 2 - 0.5) * side / 2, centre[1] + (quarter / 2 - 0.5) * side / 2
                        },
                        side / 2);
            }
        } else if (inside && clearance > 0.45 * side) {
            number(centre);
        }
    }

    private int number(double[] point) {
        if (numbers.putIfAbsent(new Spot(point), numbers.size()) == null) {
            if (numbers.size() > MAX_POINTS) {
                throw MeshingException.tooFine(2 * MAX_POINTS);
            }
            delaunay.insert(point);
        }
        return numbers.get(new Spot(point));
    }

    private NodeSet ends(Edge edge) {
        return new NodeSet(number(edge.from()), number(edge.to()));
    }

    private void recoverEdges() {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Set<NodeSet> present = new HashSet<>();
            for (int[] corners : delaunay.triangles()) {
                IntStream.range(0, 3).forEach(c -> present.add(new NodeSet(corners[c], corners[(c + 1) % 3])));
            }
            List<Edge> missing =
                    edges.stream().filter(edge -> !present.contains(ends(edge))).toList();
            if (missing.isEmpty()) {
                return;
            }
            edges.removeAll(missing);
            for (Edge edge : missing) {
                edges.addAll(edge.halves());
                number(edge.middle());
            }
        }
        throw new MeshingException(
                "the outline has a corner or a gap too narrow to mesh",
                "Blunt or widen it, or mesh the body with Gmsh.");
    }

    private Mesh build(String region, boolean axisymmetric) {
        double[] plane = numbers.keySet().stream()
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y(), 0))
                .toArray();
        List<int[]> inside = delaunay.triangles().stream()
                .filter(corners -> encloses(edges, centroid(plane, corners)))
                .toList();
        Mesh mesh = Refinement.toOrder(
                new Mesh(
                        axisymmetric,
                        plane,
                        List.of(Cells.of(region, new Element(Shape.TRIANGLE, 1), inside)),
                        List.of()),
                2);
        Map<NodeSet, Edge> byEnds = edges.stream().collect(Collectors.toMap(this::ends, edge -> edge));
        double[] curved = mesh.coordinates().clone();
        List<Cells> faces = new Facets(mesh).surface(side -> {
            Edge edge = byEnds.get(new NodeSet(side[0], side[1]));
            System.arraycopy(edge.middle(), 0, curved, 3 * side[2], 2);
            return edge.face();
        });
        return new Mesh(
                axisymmetric,
                curved,
                mesh.regions(),
                faces.stream().filter(face -> !face.name().isEmpty()).toList());
    }

    private static double[] centroid(double[] coordinates, int[] corners) {
        double[] centroid = new double[2];
        Arrays.setAll(
                centroid,
                axis -> Arrays.stream(corners)
                                .mapToDouble(corner -> coordinates[3 * corner + axis])
                                .sum()
                        / 3);
        return centroid;
    }
}
