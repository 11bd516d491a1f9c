package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Unknowns whose removal parts the others into two sets with no entry between them. It is the smallest set that covers
 * all entries across a plane, which by Kőnig's theorem follows from a maximum matching of those entries.
 */
record Separator(int[] below, int[] above, int[] between) {
    /** Finds separators in one matrix, reusing its work arrays. */
    static final class Finder {
        private static final byte BELOW = 1;
        private static final byte ABOVE = 2;

        private final SparseMatrix pattern;
        private final byte[] side;
        private final int[] partner;
        private final int[] cameFrom;
        private final int[] reached;
        private final int[] queue;
        private int search;

        Finder(SparseMatrix pattern) {
            this.pattern = pattern;
            side = new byte[pattern.rows()];
            partner = new int[side.length];
            cameFrom = new int[side.length];
            reached = new int[side.length];
            queue = new int[side.length];
        }

        Separator find(int[] unknowns, IntPredicate isBelow) {
            for (int unknown : unknowns) {
                side[unknown] = isBelow.test(unknown) ? BELOW : ABOVE;
                partner[unknown] = -1;
            }
            for (int unknown : unknowns) {
                if (side[unknown] == BELOW) {
                    search++;
                    augment(unknown);
                }
            }
            // The matching is maximal now, so these searches only mark what the unmatched can reach.
            search++;
            for (int unknown : unknowns) {
                if (side[unknown] == BELOW && partner[unknown] < 0) {
                    augment(unknown);
                }
            }
            int[][] sets = new int[3][unknowns.length];
            int[] sizes = new int[3];
            for (int unknown : unknowns) {
                boolean covers = (side[unknown] == ABOVE) == (reached[unknown] == search);
                int set = covers ? 0 : side[unknown];
                sets[set][sizes[set]++] = unknown;
                side[unknown] = 0;
            }
            return new Separator(
                    Arrays.copyOf(sets[BELOW], sizes[BELOW]),
                    Arrays.copyOf(sets[ABOVE], sizes[ABOVE]),
                    Arrays.copyOf(sets[0], sizes[0]));
        }

        /** Searches breadth first for an alternating path to an unmatched unknown above, and flips it. */
        private void augment(int start) {
            int size = 0;
            queue[size++] = start;
            for (int head = 0; head < size; head++) {
                int from = queue[head];
                reached[from] = search;
                for (int at = pattern.starts()[from]; at < pattern.starts()[from + 1]; at++) {
                    int to = pattern.indices()[at];
                    if (side[to] == ABOVE && reached[to] != search) {
                        reached[to] = search;
                        cameFrom[to] = from;
                        if (partner[to] < 0) {
                            flip(to);
                            return;
                        }
                        queue[size++] = partner[to];
                    }
                }
            }
        }

        private void flip(int end) {
            int above = end;
            while (above >= 0) {
                int below = cameFrom[above];
                int next = partner[below];
                partner[below] = above;
                partner[above] = below;
                above = next;
            }
        }
    }
}
