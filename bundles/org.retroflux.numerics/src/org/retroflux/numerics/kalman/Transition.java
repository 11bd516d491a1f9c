package org.retroflux.numerics.kalman;

import java.util.Arrays;
import org.retroflux.numerics.dense.Products;
import org.retroflux.numerics.optimise.Matrices;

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

    /** Full rows for the first entries of the next state, over the first entries of the old. */
    private double[][] block = new double[0][];

    Transition(int size) {
        this.size = size;
    }

    /** Removes all terms. */
    public void clear() {
        count = 0;
        block = new double[0][];
    }

    /**
     * Gives the first entries of the next state a term for each of the first entries of the old, which is far quicker than
     * listing them. They come before all other terms.
     */
    public void setBlock(double[][] rows) {
        block = rows;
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
        if (block.length > 0) {
            double[][] next = Arrays.copyOfRange(rows, size, size + block.length);
            Products.addToEach(block, 0, block.length, rows, 0, block[0].length, next, rows[0].length);
        }
        for (int term = 0; term < count; ) {
            if (isRun(term)) {
                gather(term, rows);
                term += 3;
            } else {
                addScaled(factors[term], rows[sources[term]], rows[targets[term]]);
                term++;
            }
        }
    }

    /** Given M in the second half of the rows, which it spoils, writes Tᵀ·M to the first. */
    void multiplyTransposed(double[][] rows) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0);
        }
        for (int term = count - 1; term >= 0; ) {
            if (term >= 2 && isRun(term - 2)) {
                scatter(term - 2, rows);
                term -= 3;
            } else {
                addScaled(factors[term], rows[targets[term]], rows[sources[term]]);
                term--;
            }
        }
        if (block.length > 0) {
            Products.add(
                    Matrices.transposed(block, block[0].length),
                    Arrays.copyOfRange(rows, size, size + block.length),
                    rows,
                    rows[0].length);
        }
    }

    /** Whether three terms have one target. Rows are short, so starting a loop costs as much as running it. */
    private boolean isRun(int term) {
        return term + 2 < count && targets[term + 1] == targets[term] && targets[term + 2] == targets[term];
    }

    private void gather(int term, double[][] rows) {
        double[] to = rows[targets[term]];
        double[] a = rows[sources[term]];
        double[] b = rows[sources[term + 1]];
        double[] c = rows[sources[term + 2]];
        double ofA = factors[term];
        double ofB = factors[term + 1];
        double ofC = factors[term + 2];
        for (int j = 0; j < to.length; j++) {
            to[j] = to[j] + ofA * a[j] + ofB * b[j] + ofC * c[j];
        }
    }

    private void scatter(int term, double[][] rows) {
        double[] from = rows[targets[term]];
        double[] a = rows[sources[term]];
        double[] b = rows[sources[term + 1]];
        double[] c = rows[sources[term + 2]];
        double toA = factors[term];
        double toB = factors[term + 1];
        double toC = factors[term + 2];
        for (int j = 0; j < from.length; j++) {
            double value = from[j];
            c[j] += toC * value;
            b[j] += toB * value;
            a[j] += toA * value;
        }
    }

    static void addScaled(double factor, double[] from, double[] to) {
        Products.add(factor, from, to, to.length);
    }
}
