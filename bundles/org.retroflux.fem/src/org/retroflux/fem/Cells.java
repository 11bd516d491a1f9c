package org.retroflux.fem;

import java.util.Arrays;
import java.util.BitSet;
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
        int[] nodes = new int[cells.size() * element.nodes()];
        int at = 0;
        for (int[] cell : cells) {
            System.arraycopy(cell, 0, nodes, at, cell.length);
            at += cell.length;
        }
        return new Cells(name, element, nodes);
    }

    /** The distinct nodes of some cells, ascending. */
    public static int[] nodes(List<Cells> part) {
        BitSet used = new BitSet();
        for (Cells cells : part) {
            for (int node : cells.nodes()) {
                used.set(node);
            }
        }
        int[] nodes = new int[used.cardinality()];
        for (int i = 0, node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
            nodes[i++] = node;
        }
        return nodes;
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

    /** Fills an array with the first of some nodes of a cell, and returns it. */
    int[] pick(int cell, int[] locals, int[] into) {
        int first = cell * element.nodes();
        for (int i = 0; i < into.length; i++) {
            into[i] = nodes[first + locals[i]];
        }
        return into;
    }

    Cells renumbered(IntUnaryOperator number) {
        int[] renumbered = new int[nodes.length];
        Arrays.setAll(renumbered, i -> number.applyAsInt(nodes[i]));
        return new Cells(name, element, renumbered);
    }
}
