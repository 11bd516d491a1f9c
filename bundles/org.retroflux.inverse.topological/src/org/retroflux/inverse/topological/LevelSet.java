package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Where a function of the nodes of a plane mesh is negative. The function is linear on triangles. */
public final class LevelSet {

    private final Points nodes;
    private final double[] level;

    /** The pieces of the outline, each with the inside on its left. */
    private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

    /** A point of the outline on the edge between two nodes, or at a node of the surface if both are the same. */
    private record Crossing(int inside, int outside) {}

    /**
     * One loop of the outline.
     *
     * @param area in m²; negative for a hole
     * @param x with {@code y}, the centroid in m
     */
    public record Loop(Points points, double area, double x, double y) {}

    private LevelSet(BodyMesh mesh, double[] level) {
        nodes = mesh.nodes();
        this.level = level;
        Map<Crossing, List<Crossing>> pieces = new LinkedHashMap<>();
        for (BodyMesh.Part part : mesh.regions()) {
            int corners = part.cell().corners();
            for (int first = 0; first < part.corners().length; first += corners) {
                for (int corner = 1; corner < corners - 1; corner++) {
                    clip(
                            upright(
                                    part.corners()[first],
                                    part.corners()[first + corner],
                                    part.corners()[first + corner + 1]),
                            pieces);
                }
            }
        }
        pieces.forEach((from, ends) -> ends.stream().findFirst().ifPresent(to -> next.put(from, to)));
    }

    /** The loops around the negative values. One that meets the surface of the body runs along it. */
    public static List<Loop> loops(BodyMesh mesh, double[] level) {
        return new LevelSet(mesh, level).trace();
    }

    private int[] upright(int a, int b, int c) {
        double turn = (nodes.get(b, 0) - nodes.get(a, 0)) * (nodes.get(c, 1) - nodes.get(a, 1))
                - (nodes.get(b, 1) - nodes.get(a, 1)) * (nodes.get(c, 0) - nodes.get(a, 0));
        return turn > 0 ? new int[] {a, b, c} : new int[] {a, c, b};
    }

    /** Adds the sides of a triangle's negative part. A side that two parts share cancels. */
    private void clip(int[] triangle, Map<Crossing, List<Crossing>> pieces) {
        List<Crossing> polygon = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int from = triangle[i];
            int to = triangle[(i + 1) % 3];
            if (level[from] < 0) {
                polygon.add(new Crossing(from, from));
            }
            if (level[from] < 0 != level[to] < 0) {
                polygon.add(level[from] < 0 ? new Crossing(from, to) : new Crossing(to, from));
            }
        }
        for (int i = 0; i < polygon.size(); i++) {
            Crossing from = polygon.get(i);
            Crossing to = polygon.get((i + 1) % polygon.size());
            if (!pieces.computeIfAbsent(to, key -> new ArrayList<>()).remove(from)) {
                pieces.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
            }
        }
    }

    private List<Loop> trace() {
        List<Loop> loops = new ArrayList<>();
        for (Crossing start : List.copyOf(next.keySet())) {
            DoubleStream.Builder coordinates = DoubleStream.builder();
            for (Crossing at = start; next.containsKey(at); at = next.remove(at)) {
                double share = at.inside() == at.outside()
                        ? 0
                        : level[at.inside()] / (level[at.inside()] - level[at.outside()]);
                for (int axis = 0; axis < 3; axis++) {
                    coordinates.add((1 - share) * nodes.get(at.inside(), axis) + share * nodes.get(at.outside(), axis));
                }
            }
            Points points = new Points(2, coordinates.build().toArray());
            if (points.size() > 2) {
                loops.add(measure(points));
            }
        }
        return loops;
    }

    private static Loop measure(Points points) {
        double area = 0;
        double[] moment = new double[2];
        for (int i = 1; i < points.size() - 1; i++) {
            double[] one = {points.get(i, 0) - points.get(0, 0), points.get(i, 1) - points.get(0, 1)};
            double[] other = {points.get(i + 1, 0) - points.get(0, 0), points.get(i + 1, 1) - points.get(0, 1)};
            double triangle = (one[0] * other[1] - one[1] * other[0]) / 2;
            area += triangle;
            Matrices.add(triangle / 3, Vectors.plus(one, 1, other), moment);
        }
        return new Loop(points, area, points.get(0, 0) + moment[0] / area, points.get(0, 1) + moment[1] / area);
    }
}
