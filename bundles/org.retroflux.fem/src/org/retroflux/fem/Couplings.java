package org.retroflux.fem;

import java.util.List;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The pattern of a matrix with an entry for each two nodes that share a cell. */
final class Couplings {
    private final int[] firstTouch;

    /** For each node in turn, where each of its cells begins in the next array. */
    private final int[] touches;

    /** The nodes of one cell after the other, each cell followed by −1. */
    private final int[] cellNodes;

    private final int[] seenBy;

    private Couplings(int nodeCount, List<Cells> part) {
        cellNodes = new int
                [part.stream()
                        .mapToInt(cells -> cells.nodes().length + cells.size())
                        .sum()];
        firstTouch = new int[nodeCount + 2];
        int at = 0;
        for (Cells cells : part) {
            at = count(cells, at);
        }
        for (int node = 0; node < nodeCount; node++) {
            firstTouch[node + 2] += firstTouch[node + 1];
        }
        touches = new int[firstTouch[nodeCount + 1]];
        int cell = 0;
        for (int i = 0; i < cellNodes.length; i++) {
            if (cellNodes[i] < 0) {
                cell = i + 1;
            } else {
                touches[firstTouch[cellNodes[i] + 1]++] = cell;
            }
        }
        seenBy = new int[nodeCount];
    }

    /** A matrix without values, whose columns ascend in each row. */
    static SparseMatrix of(int nodeCount, List<Cells> part) {
        Couplings couplings = new Couplings(nodeCount, part);
        int[] starts = new int[nodeCount + 1];
        int[] row = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            starts[node + 1] = Math.addExact(starts[node], couplings.list(node, node + 1, row));
        }
        // The pattern is symmetric, so entering each node in the rows of its neighbours fills all rows in order.
        int[] indices = new int[starts[nodeCount]];
        int[] ends = starts.clone();
        for (int node = 0; node < nodeCount; node++) {
            enter(node, row, couplings.list(node, -node - 1, row), ends, indices);
        }
        return new SparseMatrix(nodeCount, starts, indices, new double[0]);
    }

    private static void enter(int node, int[] neighbours, int count, int[] ends, int[] indices) {
        for (int i = 0; i < count; i++) {
            indices[ends[neighbours[i]]++] = node;
        }
    }

    private int count(Cells cells, int from) {
        int width = cells.element().nodes();
        int at = from;
        for (int first = 0; first < cells.nodes().length; first += width) {
            System.arraycopy(cells.nodes(), first, cellNodes, at, width);
            at += width;
            cellNodes[at++] = -1;
        }
        for (int node : cells.nodes()) {
            firstTouch[node + 2]++;
        }
        return at;
    }

    /** Lists the neighbours of a node, given a stamp that was not used before, and counts them. */
    private int list(int node, int stamp, int[] into) {
        int count = 0;
        for (int touch = firstTouch[node]; touch < firstTouch[node + 1]; touch++) {
            for (int at = touches[touch]; cellNodes[at] >= 0; at++) {
                if (seenBy[cellNodes[at]] != stamp) {
                    seenBy[cellNodes[at]] = stamp;
                    into[count++] = cellNodes[at];
                }
            }
        }
        return count;
    }
}
