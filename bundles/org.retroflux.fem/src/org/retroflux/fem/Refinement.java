package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes meshes of another order or size from a mesh. New nodes lie on the old elements, so curved ones stay curved. */
public final class Refinement {
    private final Mesh mesh;
    private final Mapping mapping;
    private final NodeSets added;
    private double[] coordinates;

    private Refinement(Mesh mesh) {
        this.mesh = mesh;
        mapping = new Mapping(mesh);
        coordinates = mesh.coordinates();
        int width = mesh.regions().stream()
                .map(cells -> cells.element().shape())
                .mapToInt(shape -> shape.isSimplex() ? 2 : shape.corners())
                .max()
                .orElse(2);
        added = new NodeSets(width, mesh.nodeCount());
    }

    /** The same cells with elements of order 1 or 2. Raising the order keeps the numbers of the old nodes. */
    public static Mesh toOrder(Mesh mesh, int order) {
        if (order == mesh.order()) {
            return mesh;
        }
        Function<Shape, int[][]> whole =
                shape -> new int[][] {IntStream.range(0, shape.corners()).toArray()};
        return new Refinement(mesh).split(whole, order).compact();
    }

    /** Every edge halved. */
    public static Mesh halved(Mesh mesh) {
        return new Refinement(toOrder(mesh, 2)).split(Shape::children, mesh.order());
    }

    /** Linear elements on the same nodes. */
    public static Mesh linearOnSameNodes(Mesh mesh) {
        return mesh.order() == 1 ? mesh : new Refinement(mesh).split(Shape::children, 1);
    }

    private Mesh split(Function<Shape, int[][]> children, int order) {
        Mesh split = mesh.with(
                mesh.coordinates(),
                cells -> split(cells, children.apply(cells.element().shape()), order));
        double[] all = Arrays.copyOf(coordinates, 3 * (mesh.nodeCount() + added.size()));
        return new Mesh(mesh.axisymmetric(), all, split.regions(), split.faces());
    }

    private Cells split(Cells cells, int[][] children, int order) {
        Shape shape = cells.element().shape();
        Element element = new Element(shape, order);
        // For each node of each child: the old cell's nodes that it lies amid, and its place there.
        List<int[]> amid = Arrays.stream(children)
                .flatMap(child -> IntStream.range(0, element.nodes())
                        .mapToObj(node -> Arrays.stream(shape.parents(node))
                                .map(corner -> child[corner])
                                .toArray()))
                .toList();
        List<Element.Basis> places = amid.stream()
                .map(nodes -> cells.element().at(shape.mean(nodes)))
                .toList();
        int[][] parents = amid.stream().map(int[]::clone).toArray(int[][]::new);
        int[] nodes = new int[cells.size() * amid.size()];
        for (int cell = 0, at = 0; at < nodes.length; cell++) {
            for (int i = 0; i < parents.length; i++) {
                nodes[at++] = node(cells, cell, cells.pick(cell, amid.get(i), parents[i]), places.get(i));
            }
        }
        return new Cells(cells.name(), element, nodes);
    }

    private int node(Cells cells, int cell, int[] parents, Element.Basis place) {
        if (parents.length == 1) {
            return parents[0];
        }
        int before = added.size();
        int node = mesh.nodeCount() + added.add(parents, parents.length);
        if (added.size() > before) {
            if (3 * node == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 6 * node);
            }
            mapping.locate(cells, cell, place);
            System.arraycopy(mapping.position(), 0, coordinates, 3 * node, 3);
        }
        return node;
    }
}
