package org.retroflux.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes meshes of another order or size from a mesh. New nodes lie on the old elements, so curved ones stay curved. */
public final class Refinement {
    private final Mesh mesh;
    private final Mapping mapping;
    private final Map<NodeSet, Integer> numbers = new HashMap<>();
    private final DoubleStream.Builder added = DoubleStream.builder();

    private Refinement(Mesh mesh) {
        this.mesh = mesh;
        mapping = new Mapping(mesh);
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
        double[] coordinates = DoubleStream.concat(Arrays.stream(mesh.coordinates()), added.build())
                .toArray();
        return new Mesh(mesh.axisymmetric(), coordinates, split.regions(), split.faces());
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
        int[] nodes = new int[cells.size() * amid.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = node(cells, i / amid.size(), amid.get(i % amid.size()), places.get(i % amid.size()));
        }
        return new Cells(cells.name(), element, nodes);
    }

    private int node(Cells cells, int cell, int[] amid, Element.Basis place) {
        if (amid.length == 1) {
            return cells.node(cell, amid[0]);
        }
        int[] parents = new int[amid.length];
        Arrays.setAll(parents, i -> cells.node(cell, amid[i]));
        int next = mesh.nodeCount() + numbers.size();
        Integer known = numbers.putIfAbsent(new NodeSet(parents), next);
        if (known != null) {
            return known;
        }
        mapping.moveTo(cells, cell, place);
        Arrays.stream(mapping.position()).forEach(added);
        return next;
    }
}
