package org.retroflux.numerics.kalman;

import java.util.Arrays;

/**
 * A linear map T from one state to the next, kept as a list of terms so that its zeros cost nothing. A term may also
 * take an entry of the next state whose own terms are all listed before it.
 */
public final class Transition {
    private final int size;
    private int[] targets = new int[64];

    /** Below {@code size}, an entry of the old state; from there on, one of the next. */
    private int[] sources = new int[64];

    private double[] factors = new double[64];
    private int count;

    Transition(int size) {
        this.size = size;
    }

    /** Removes all terms. */
    public void clear() {
        count = 0;
    }

    /** Adds next[target] += factor · old[source]. */
    public void addOld(int target, int source, double factor) {
        if (factor == 0) {
            return;
        }
        if (count == targets.length) {
            targets = Arrays.copyOf(targets, 2 * count);
            sources = Arrays.copyOf(sources, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        targets[count] = size + target;
        sources[count] = source;
        factors[count++] = factor;
    }

    /** Adds next[target] += factor · next[source]. */
    public void addNext(int target, int source, double factor) {
        addOld(target, size + source, factor);
    }

    /** Given M in the first half of the rows, writes T·M to the second. */
    void multiply(double[][] rows) {
        for (int i = size; i < 2 * size; i++) {
            Arrays.fill(rows[i], 0);
        }
        for (int term = 0; term < count; term++) {
            addScaled(factors[term], rows[sources[term]], rows[targets[term]]);
        }
    }

    /** Given M in the second half of the rows, which it spoils, writes Tᵀ·M to the first. */
    void multiplyTransposed(double[][] rows) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0);
        }
        for (int term = count - 1; term >= 0; term--) {
            addScaled(factors[term], rows[targets[term]], rows[sources[term]]);
        }
    }

    static void addScaled(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
