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
import java.util.stream.IntStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.model.Boundary;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The parameters of one unknown: one value at each time, or one at each corner node that its face has in the first mesh.
 * They stay the same when the mesh is refined.
 */
final class UnknownField {
    private final ParameterBlock block;
    private final int column;
    private final String face;
    private final int[] corners;
    private final Mesh mesh;
    private final List<Cells> sides;

    /** Lays the parameters out after those of the earlier unknowns, which have so many columns. */
    UnknownField(UnknownQuantity unknown, Mesh mesh, int column, int times) {
        this.column = column;
        this.mesh = Refinement.toOrder(mesh, 1);
        boolean uniform = Elements.boundsOf(unknown.element(), unknown.attribute())
                .map(Unknown::isUniform)
                .orElse(false);
        face = unknown.element() instanceof Boundary boundary && !uniform ? Bodies.face(boundary) : null;
        sides = this.mesh.face(face);
        corners = mesh.dimension() == 2 ? inOrder(sides) : Patch.nodes(sides);
        Points nodes = new Points(
                mesh.dimension(),
                Arrays.stream(corners)
                        .mapToObj(this.mesh::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        block = face == null
                ? new ParameterBlock(unknown, ParameterBlock.Shape.HISTORY, column * times, times)
                : new ParameterBlock(
                        unknown, ParameterBlock.Shape.SURFACE, column * times, corners.length * times, nodes);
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
        return block.offset() + k * block.width();
    }

    /** The matrix that takes the parameters of one time, which are so many, to this unknown at the nodes of a mesh. */
    SparseMatrix spread(Mesh target, int width) {
        SparseBuilder matrix = new SparseBuilder(target.nodeCount(), width);
        if (face == null) {
            IntStream.range(0, target.nodeCount()).forEach(node -> matrix.add(node, column, 1));
            return matrix.build();
        }
        int[] columns = new int[mesh.nodeCount()];
        IntStream.range(0, corners.length).forEach(i -> columns[corners[i]] = column + i);
        Locator locator = new Locator(mesh, sides);
        for (int node : Patch.nodes(target.face(face))) {
            locator.nearest(target.point(node))
                    .addRow(node, (row, corner, weight) -> matrix.add(row, columns[corner], weight));
        }
        return matrix.build();
    }
}
