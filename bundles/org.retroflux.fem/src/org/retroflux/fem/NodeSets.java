package org.retroflux.fem;

import java.util.Arrays;

/**
 * Numbers sets of nodes, such as edges or sides, in the order in which they first come. It does what a map with
 * {@link NodeSet}s as keys would, without an object for each of a million sets.
 */
public final class NodeSets {
    private final int width;

    /** For each node, one more than the number of the latest set whose least node it is. */
    private final int[] latest;

    /** For each set, the like of the one before it, and then its other nodes, ascending and filled up with −1. */
    private int[] table;

    private int size;

    /** Room for sets of up to so many nodes, of a mesh that has so many. */
    public NodeSets(int width, int nodeCount) {
        this.width = width;
        latest = new int[nodeCount];
        table = new int[width * Math.max(2 * nodeCount, 1)];
    }

    public int size() {
        return size;
    }

    /** The number of the set of so many leading nodes, which it sorts. That of a new set is the size so far. */
    public int add(int[] nodes, int count) {
        int known = find(nodes, count);
        if (known >= 0) {
            return known;
        }
        int at = size * width;
        if (at == table.length) {
            table = Arrays.copyOf(table, 2 * at);
        }
        table[at] = latest[nodes[0]];
        for (int i = 1; i < width; i++) {
            table[at + i] = i < count ? nodes[i] : -1;
        }
        latest[nodes[0]] = size + 1;
        return size++;
    }

    /** Likewise, but −1 if the set was never added. */
    public int find(int[] nodes, int count) {
        for (int i = 1; i < count; i++) {
            int node = nodes[i];
            int place = i;
            for (; place > 0 && nodes[place - 1] > node; place--) {
                nodes[place] = nodes[place - 1];
            }
            nodes[place] = node;
        }
        int set = count <= width ? latest[nodes[0]] - 1 : -1;
        while (set >= 0 && !holds(set * width, nodes, count)) {
            set = table[set * width] - 1;
        }
        return set;
    }

    private boolean holds(int at, int[] sorted, int count) {
        for (int i = 1; i < width; i++) {
            if (table[at + i] != (i < count ? sorted[i] : -1)) {
                return false;
            }
        }
        return true;
    }
}
