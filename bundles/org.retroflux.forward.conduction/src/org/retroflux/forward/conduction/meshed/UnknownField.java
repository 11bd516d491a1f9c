package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.model.Boundary;
import org.retroflux.model.Source;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The parameters of one unknown: one value, or one at each corner node that its face or region has in the first mesh;
 * at each time, or for all. They stay the same when the mesh is refined.
 */
final class UnknownField {
    private final ParameterBlock block;
    private final int column;
    private final int[] corners;
    private final Mesh mesh;

    /** The cells that the unknown varies over in any mesh of the body; none if it is uniform. */
    private final Function<Mesh, List<Cells>> support;

    /** Lays the parameters out after those of the unknowns that the part has so far. */
    UnknownField(UnknownQuantity unknown, Part part) {
        column = part.width();
        mesh = Refinement.toOrder(part.firstMesh(), 1);
        Dependence dependence = Dependence.of(part.problem(), unknown);
        support = any -> !dependence.onPlace()
                ? List.of()
                : switch (unknown.element()) {
                    case Boundary boundary -> any.face(Bodies.face(boundary));
                    case Source source -> part.cells(source, any);
                    default -> any.regions();
                };
        List<Cells> cells = support.apply(mesh);
        corners = mesh.dimension() == 2 && unknown.element() instanceof Boundary ? inOrder(cells) : Cells.nodes(cells);
        Points nodes = corners.length == 0
                ? Points.NONE
                : new Points(
                        mesh.dimension(),
                        Arrays.stream(corners)
                                .mapToObj(mesh::point)
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
        int offset = part.unknowns().stream()
                .mapToInt(earlier -> earlier.block().size())
                .sum();
        block = dependence.block(unknown, offset, nodes, part.times().length);
    }

    /** The nodes of lines, following each chain from one of its ends. */
    private static int[] inOrder(List<Cells> lines) {
        Map<Integer, List<Integer>> neighbours = new TreeMap<>();
        for (Cells cells : lines) {
            for (int i = 0; i < cells.nodes().length; i++) {
                neighbours
                        .computeIfAbsent(cells.nodes()[i], node -> new ArrayList<>())
                        .add(cells.nodes()[i ^ 1]);
            }
        }
        Set<Integer> order = new LinkedHashSet<>();
        for (Integer start : neighbours.keySet().stream()
                .sorted(Comparator.comparing(node -> neighbours.get(node).size()))
                .toList()) {
            Optional<Integer> next = Optional.of(start);
            while (next.isPresent() && order.add(next.get())) {
                next = neighbours.get(next.get()).stream()
                        .filter(node -> !order.contains(node))
                        .min(Comparator.naturalOrder());
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    ParameterBlock block() {
        return block;
    }

    /** Where its parameters begin among those of one time. */
    int column() {
        return column;
    }

    /** The index of its first parameter at the k-th time. */
    int first(int k) {
        return block.offset() + (block.shape() == ParameterBlock.Shape.FIELD ? 0 : k * block.width());
    }

    /** The length, area or volume that each node stands for. */
    double[] extents() {
        if (corners.length == 0) {
            return new double[] {1};
        }
        Samples samples = Samples.of(mesh, support.apply(mesh));
        double[] all = samples.values().transposeTimes(samples.weights());
        return Arrays.stream(corners).mapToDouble(node -> all[node]).toArray();
    }

    /** The matrix that takes the parameters of one time, which are so many, to this unknown at the nodes of a mesh. */
    SparseMatrix spread(Mesh target, int width) {
        SparseBuilder matrix = new SparseBuilder(target.nodeCount(), width);
        if (corners.length == 0) {
            IntStream.range(0, target.nodeCount()).forEach(node -> matrix.add(node, column, 1));
            return matrix.build();
        }
        int[] columns = new int[mesh.nodeCount()];
        IntStream.range(0, corners.length).forEach(i -> columns[corners[i]] = column + i);
        Locator locator = new Locator(mesh, support.apply(mesh));
        for (int node : Cells.nodes(support.apply(target))) {
            locator.nearest(target.point(node))
                    .addRow(node, (row, corner, weight) -> matrix.add(row, columns[corner], weight));
        }
        return matrix.build();
    }
}
