package org.retroflux.io.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.result.BodyMesh;

/** Spreads values from points that cover a face of a solid to the nodes of that face, whose mesh may be finer. */
final class FaceShading {
    private static final int NEIGHBOURS = 4;

    private final Surface surface;
    private final int[][] nearest;
    private final double[][] weights;

    FaceShading(BodyMesh mesh, String face, List<Vector> points) {
        int[] corners = mesh.faces().stream()
                .filter(part -> part.name().equals(face))
                .flatMapToInt(Surface::triangles)
                .toArray();
        int[] nodes = Arrays.stream(corners).distinct().sorted().toArray();
        List<Vector> vertices = Arrays.stream(nodes)
                .mapToObj(node -> Vector.of(mesh.nodes(), node))
                .toList();
        surface = new Surface(
                vertices,
                IntStream.range(0, nodes.length).toArray(),
                Arrays.stream(corners)
                        .map(node -> Arrays.binarySearch(nodes, node))
                        .toArray(),
                new int[0],
                false);
        nearest = new int[nodes.length][];
        weights = new double[nodes.length][];
        IntStream.range(0, nodes.length).parallel().forEach(node -> weigh(node, points));
    }

    /** By the inverse fourth power of the distance, so that a node on a point has the value of that point. */
    private void weigh(int node, List<Vector> points) {
        double[] distances = points.stream()
                .mapToDouble(point -> point.minus(surface.vertices().get(node)).length() + 1e-12)
                .toArray();
        nearest[node] = new int[Math.min(NEIGHBOURS, distances.length)];
        weights[node] = new double[nearest[node].length];
        for (int i = 0; i < nearest[node].length; i++) {
            int next = IntStream.range(0, distances.length)
                    .reduce((one, other) -> distances[other] < distances[one] ? other : one)
                    .orElseThrow();
            nearest[node][i] = next;
            weights[node][i] = Math.pow(distances[next], -4);
            distances[next] = Double.POSITIVE_INFINITY;
        }
    }

    Surface surface() {
        return surface;
    }

    /** The values at the nodes of {@link #surface}, from those at the points. */
    double[] spread(double[] values) {
        return IntStream.range(0, nearest.length)
                .mapToDouble(node -> IntStream.range(0, nearest[node].length)
                                .mapToDouble(i -> weights[node][i] * values[nearest[node][i]])
                                .sum()
                        / Arrays.stream(weights[node]).sum())
                .toArray();
    }
}
