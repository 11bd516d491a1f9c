package org.retroflux.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.retroflux.fem.NodeSet;

/**
 * The Delaunay triangulation of points in a plane, by the insertion of Bowyer and of Watson. Each point is tested against
 * every triangle, which is quick enough for the few thousand of a first mesh.
 */
final class Delaunay {
    /** Points are moved by this share of the extent while they are connected, so that no four lie on one circle. */
    private static final double JITTER = 1e-8;

    private static final int FRAME = 3;

    private final List<double[]> points = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();
    private final Random random = new Random(1);
    private final double[] origin;
    private final double extent;

    private record Triangle(int[] corners, double x, double y, double radiusSquared) {}

    /** Prepares for points in the square of this least corner and side. */
    Delaunay(double[] origin, double extent) {
        this.origin = origin;
        this.extent = extent;
        points.addAll(List.of(new double[] {-4, -3}, new double[] {5, -3.1}, new double[] {0.4, 6}));
        connect(0, 1, 2);
    }

    /** Adds a point; they are numbered from 0 in this order. */
    void insert(double[] point) {
        double x = (point[0] - origin[0]) / extent + JITTER * random.nextDouble();
        double y = (point[1] - origin[1]) / extent + JITTER * random.nextDouble();
        points.add(new double[] {x, y});
        Map<NodeSet, int[]> rim = new LinkedHashMap<>();
        for (int t = triangles.size() - 1; t >= 0; t--) {
            Triangle triangle = triangles.get(t);
            if ((x - triangle.x()) * (x - triangle.x()) + (y - triangle.y()) * (y - triangle.y())
                    < triangle.radiusSquared()) {
                for (int c = 0; c < 3; c++) {
                    int[] edge = {triangle.corners()[c], triangle.corners()[(c + 1) % 3]};
                    rim.merge(new NodeSet(edge), edge, (first, second) -> null);
                }
                triangles.set(t, triangles.getLast());
                triangles.removeLast();
            }
        }
        rim.values().forEach(edge -> connect(edge[0], edge[1], points.size() - 1));
    }

    private void connect(int a, int b, int c) {
        double[] apex = points.get(c);
        double ax = points.get(a)[0] - apex[0];
        double ay = points.get(a)[1] - apex[1];
        double bx = points.get(b)[0] - apex[0];
        double by = points.get(b)[1] - apex[1];
        double twiceCross = 2 * (ax * by - ay * bx);
        double x = (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / twiceCross;
        double y = (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / twiceCross;
        triangles.add(new Triangle(new int[] {a, b, c}, apex[0] + x, apex[1] + y, x * x + y * y));
    }

    /** The corners of each triangle between the inserted points, anticlockwise. */
    List<int[]> triangles() {
        return triangles.stream()
                .map(triangle -> Arrays.stream(triangle.corners())
                        .map(corner -> corner - FRAME)
                        .toArray())
                .filter(corners -> Arrays.stream(corners).allMatch(corner -> corner >= 0))
                .toList();
    }
}
