package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds few unknowns whose removal parts a set into two with no entry between them. It tries planes across each axis.
 * The smallest set that covers all entries across a plane follows from a maximum matching of those entries, by Kőnig's
 * theorem. Work space for one thread.
 */
final class Bisector {
    /** The planes pass through quantiles of so many of the unknowns. */
    private static final int SAMPLES = 255;

    /** In a larger set it pays to look for a waist beside the middle. */
    private static final int LARGE = 500;

    private static final double[] MIDDLE = {0.5};
    private static final double[] ABOUT_THE_MIDDLE = {0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65};

    private static final byte BELOW = 1;
    private static final byte ABOVE = 2;

    private final SparseMatrix pattern;

    /** For each axis, the coordinate of each unknown, and the greatest among its neighbours. */
    private final double[][] places;

    private final double[][] reaches;
    private final byte[] side;
    private final int[] partner;
    private final int[] cameFrom;
    private final int[] reached;
    private int[] rim = new int[0];
    private int[] queue = rim;
    private int rimSize;
    private int search;

    /** Two sets of unknowns, and those between them. */
    record Cut(int[] below, int[] above, int[] between) {}

    Bisector(SparseMatrix pattern, double[] coordinates) {
        this.pattern = pattern;
        int size = pattern.rows();
        places = new double[3][size];
        reaches = new double[3][size];
        for (int unknown = 0; unknown < size; unknown++) {
            measure(unknown, coordinates);
        }
        side = new byte[size];
        partner = new int[size];
        cameFrom = new int[size];
        reached = new int[size];
    }

    private Bisector(Bisector other) {
        pattern = other.pattern;
        places = other.places;
        reaches = other.reaches;
        side = other.side;
        partner = other.partner;
        cameFrom = other.cameFrom;
        reached = other.reached;
        search = other.search;
    }

    /** One for another thread, which must keep to one side of a cut. */
    Bisector twin() {
        return new Bisector(this);
    }

    private void measure(int unknown, double[] coordinates) {
        for (int axis = 0; axis < 3; axis++) {
            double reach = Double.NEGATIVE_INFINITY;
            for (int at = pattern.starts()[unknown]; at < pattern.starts()[unknown + 1]; at++) {
                double other = coordinates[3 * pattern.indices()[at] + axis];
                reach = other > reach ? other : reach;
            }
            places[axis][unknown] = coordinates[3 * unknown + axis];
            reaches[axis][unknown] = reach;
        }
    }

    /** The cut that is smallest for the sizes of its sides; empty if no plane leaves unknowns on both. */
    Optional<Cut> cut(int[] unknowns) {
        if (rim.length < unknowns.length) {
            rim = new int[unknowns.length];
            queue = new int[unknowns.length];
        }
        int bestAxis = -1;
        double bestPlane = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double[] sample = sample(unknowns, places[axis]);
            for (double quantile : unknowns.length > LARGE ? ABOUT_THE_MIDDLE : MIDDLE) {
                double plane = sample[(int) (quantile * sample.length)];
                double cost = plane > sample[0] ? cost(unknowns, axis, plane) : Double.POSITIVE_INFINITY;
                if (cost < leastCost) {
                    leastCost = cost;
                    bestAxis = axis;
                    bestPlane = plane;
                }
            }
        }
        Optional<Cut> best = Optional.empty();
        if (bestAxis >= 0) {
            cost(unknowns, bestAxis, bestPlane);
            best = Optional.of(sets(unknowns));
        }
        for (int unknown : unknowns) {
            side[unknown] = 0;
        }
        return best;
    }

    /** Ascending. The golden ratio spreads the picks over the set without falling in step with the rows of a grid. */
    private static double[] sample(int[] unknowns, double[] place) {
        double[] sample = new double[Math.min(unknowns.length, SAMPLES)];
        for (int i = 0; i < sample.length; i++) {
            long golden = Integer.toUnsignedLong(i * 0x9E3779B9);
            sample[i] = place[unknowns[sample.length == unknowns.length ? i : (int) (golden * unknowns.length >>> 32)]];
        }
        Arrays.sort(sample);
        return sample;
    }

    /** Leaves the marks from which {@link #sets} reads the cut. */
    private double cost(int[] unknowns, int axis, double plane) {
        int below = divide(unknowns, places[axis], reaches[axis], plane);
        int matched = 0;
        search++;
        for (int i = 0; i < rimSize; i++) {
            // What a search has reached in vain is of no use to the next, until the matching has changed.
            if (augment(rim[i])) {
                matched++;
                search++;
            }
        }
        // The matching is maximal now, so these searches only mark what the unmatched can reach.
        search++;
        for (int i = 0; i < rimSize; i++) {
            if (partner[rim[i]] < 0) {
                augment(rim[i]);
            }
        }
        int takenBelow = 0;
        for (int i = 0; i < rimSize; i++) {
            takenBelow += reached[rim[i]] == search ? 0 : 1;
        }
        return (matched + 1.0) / (below - takenBelow) / (unknowns.length - below - (matched - takenBelow));
    }

    /** Notes the side of each unknown, lists those below that reach the plane, and counts all below. */
    private int divide(int[] unknowns, double[] place, double[] reach, double plane) {
        int below = 0;
        rimSize = 0;
        for (int unknown : unknowns) {
            partner[unknown] = -1;
            if (place[unknown] < plane) {
                side[unknown] = BELOW;
                below++;
                if (reach[unknown] >= plane) {
                    rim[rimSize++] = unknown;
                }
            } else {
                side[unknown] = ABOVE;
            }
        }
        return below;
    }

    private Cut sets(int[] unknowns) {
        int[] sizes = new int[3];
        for (int unknown : unknowns) {
            if (partner[unknown] >= 0 && (side[unknown] == ABOVE) == (reached[unknown] == search)) {
                side[unknown] = 0;
            }
            sizes[side[unknown]]++;
        }
        int[][] sets = {new int[sizes[0]], new int[sizes[BELOW]], new int[sizes[ABOVE]]};
        Arrays.fill(sizes, 0);
        for (int unknown : unknowns) {
            sets[side[unknown]][sizes[side[unknown]]++] = unknown;
        }
        return new Cut(sets[BELOW], sets[ABOVE], sets[0]);
    }

    /** Searches breadth first for an alternating path to an unmatched unknown above, and flips it if there is one. */
    private boolean augment(int start) {
        int[] starts = pattern.starts();
        int[] indices = pattern.indices();
        int size = 0;
        queue[size++] = start;
        for (int head = 0; head < size; head++) {
            int from = queue[head];
            reached[from] = search;
            for (int at = starts[from]; at < starts[from + 1]; at++) {
                int to = indices[at];
                if (side[to] == ABOVE && reached[to] != search) {
                    reached[to] = search;
                    cameFrom[to] = from;
                    if (partner[to] < 0) {
                        flip(to);
                        return true;
                    }
                    queue[size++] = partner[to];
                }
            }
        }
        return false;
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
