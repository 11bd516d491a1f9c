package org.retroflux.io.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.BodyMesh;

/**
 * What can be seen of a body, in triangles.
 *
 * @param nodes for each vertex, the node whose value it has; −1 where the surface is bare
 * @param triangles three vertices for each
 * @param edges two vertices for each line of the body's outline
 * @param flat whether it lies in the plane z = 0
 */
public record Surface(List<Vector> vertices, int[] nodes, int[] triangles, int[] edges, boolean flat) {
    private static final int SEGMENTS = 36;
    private static final double SWEEP = 1.5 * Math.PI;

    /** The section of a body in two dimensions, or the skin of one in three. */
    public static Surface of(BodyMesh mesh) {
        boolean flat = mesh.nodes().dimension() == 2;
        List<BodyMesh.Part> parts = flat ? mesh.regions() : mesh.faces();
        int[] nodes = IntStream.range(0, mesh.nodes().size()).toArray();
        List<Vector> vertices = Arrays.stream(nodes)
                .mapToObj(node -> Vector.of(mesh.nodes(), node))
                .toList();
        int[] edges = parts.stream()
                .map(BodyMesh.Part::name)
                .distinct()
                .flatMapToInt(name -> rim(
                        parts.stream().filter(part -> part.name().equals(name)).toList()))
                .toArray();
        return new Surface(
                vertices, nodes, parts.stream().flatMapToInt(Surface::triangles).toArray(), edges, flat);
    }

    /** An axisymmetric section turned about the y axis, with a quarter left open to show the inside. */
    public static Surface revolved(BodyMesh mesh) {
        Surface section = of(mesh);
        int count = section.vertices.size();
        List<Vector> vertices = new ArrayList<>(section.vertices);
        section.vertices.forEach(vertex -> vertices.add(turned(vertex, SWEEP)));
        IntStream.Builder nodes = IntStream.builder();
        IntStream.range(0, 2 * count).forEach(vertex -> nodes.add(vertex % count));
        IntStream.Builder wall = IntStream.builder();
        for (int node : rim(mesh.regions()).toArray()) {
            for (int step = 0; step <= SEGMENTS; step++) {
                vertices.add(turned(section.vertices.get(node), SWEEP * step / SEGMENTS));
                nodes.add(node);
            }
        }
        for (int arc = 2 * count; arc < vertices.size(); arc += 2 * (SEGMENTS + 1)) {
            for (int one = arc; one < arc + SEGMENTS; one++) {
                int other = one + SEGMENTS + 1;
                wall.add(one).add(one + 1).add(other).add(other).add(one + 1).add(other + 1);
            }
        }
        return new Surface(
                vertices,
                nodes.build().toArray(),
                IntStream.concat(onBothCuts(section.triangles, count), wall.build())
                        .toArray(),
                onBothCuts(section.edges, count).toArray(),
                false);
    }

    /** Nothing but places that should be in view. */
    static Surface around(List<Vector> places) {
        return new Surface(
                places,
                new int[places.size()],
                new int[0],
                new int[0],
                places.stream().allMatch(place -> place.z() == 0));
    }

    /** The same surface without values. */
    Surface bare() {
        return new Surface(vertices, Arrays.stream(nodes).map(node -> -1).toArray(), triangles, edges, flat);
    }

    /** This surface and another, whose values both take from the same nodes. */
    Surface with(Surface other) {
        BinaryOperator<int[]> join = (own, added) -> IntStream.concat(
                        Arrays.stream(own), Arrays.stream(added).map(vertex -> vertex + vertices.size()))
                .toArray();
        return new Surface(
                Stream.concat(vertices.stream(), other.vertices.stream()).toList(),
                IntStream.concat(Arrays.stream(nodes), Arrays.stream(other.nodes))
                        .toArray(),
                join.apply(triangles, other.triangles),
                join.apply(edges, other.edges),
                flat && other.flat);
    }

    /** Whether no triangle has values. */
    public boolean isAllBare() {
        return Arrays.stream(triangles).allMatch(this::isBare);
    }

    boolean isBare(int vertex) {
        return nodes[vertex] < 0;
    }

    private static IntStream onBothCuts(int[] indices, int count) {
        return IntStream.concat(Arrays.stream(indices), Arrays.stream(indices).map(vertex -> vertex + count));
    }

    private static Vector turned(Vector vertex, double angle) {
        return new Vector(vertex.x() * Math.cos(angle), vertex.y(), -vertex.x() * Math.sin(angle));
    }

    static IntStream triangles(BodyMesh.Part part) {
        int[] fan = part.cell() == BodyMesh.Cell.TRIANGLE ? new int[] {0, 1, 2} : new int[] {0, 1, 2, 0, 2, 3};
        return IntStream.range(0, part.size())
                .flatMap(cell -> Arrays.stream(fan)
                        .map(corner -> part.corners()[cell * part.cell().corners() + corner]));
    }

    /** The sides that only one of these polygons has. */
    private static IntStream rim(List<BodyMesh.Part> parts) {
        record Side(int low, int high) {}
        Set<Side> single = new LinkedHashSet<>();
        for (BodyMesh.Part part : parts) {
            int corners = part.cell().corners();
            for (int i = 0; i < part.corners().length; i++) {
                int from = part.corners()[i];
                int to = part.corners()[i - i % corners + (i + 1) % corners];
                Side side = new Side(Math.min(from, to), Math.max(from, to));
                if (!single.remove(side)) {
                    single.add(side);
                }
            }
        }
        return single.stream().flatMapToInt(side -> IntStream.of(side.low, side.high));
    }
}
