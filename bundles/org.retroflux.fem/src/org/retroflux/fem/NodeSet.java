package org.retroflux.fem;

import java.util.Arrays;

/** Some nodes whatever their order, as the key of an edge or side. */
public final class NodeSet {
    private final int[] sorted;

    public NodeSet(int... nodes) {
        sorted = nodes.clone();
        Arrays.sort(sorted);
    }

    /** The corners of a cell. */
    public static NodeSet corners(Shape shape, int[] cell) {
        return new NodeSet(Arrays.copyOf(cell, shape.corners()));
    }

    /** The nodes, in an array of the caller's own. */
    int[] nodes() {
        return sorted.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NodeSet set && Arrays.equals(sorted, set.sorted);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int node : sorted) {
            hash = hash * 0x9E3779B1 + node; // neighbours have near numbers, which a small multiplier would confuse
        }
        return hash;
    }
}
