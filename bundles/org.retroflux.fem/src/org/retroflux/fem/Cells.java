package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Elements of one kind in one region or face. Several may share a name.
 *
 * @param nodes the nodes of one cell after the other
 */
public record Cells(String name, Element element, int[] nodes) {
    /** Joins cells that are listed one by one. */
    public static Cells of(String name, Element element, List<int[]> cells) {
        return new Cells(
                name, element, cells.stream().flatMapToInt(Arrays::stream).toArray());
    }

    /** The distinct nodes of some cells, ascending. */
    public static int[] nodes(List<Cells> part) {
        return part.stream()
                .flatMapToInt(cells -> Arrays.stream(cells.nodes()))
                .sorted()
                .distinct()
                .toArray();
    }

    public int size() {
        return nodes.length / element.nodes();
    }

    public int node(int cell, int local) {
        return nodes[cell * element.nodes() + local];
    }

    /** A copy of the nodes of one cell. */
    public int[] cell(int cell) {
        return Arrays.copyOfRange(nodes, cell * element.nodes(), (cell + 1) * element.nodes());
    }

    Cells renumbered(IntUnaryOperator number) {
        return new Cells(name, element, Arrays.stream(nodes).map(number).toArray());
    }
}
