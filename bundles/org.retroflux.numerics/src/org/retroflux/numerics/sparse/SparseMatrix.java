package org.retroflux.numerics.sparse;

import java.util.Arrays;
import org.retroflux.numerics.dense.Cores;

/**
 * A matrix in compressed rows. Nobody changes the arrays once it is built.
 *
 * @param starts where each row begins in the other two arrays, and then their length
 * @param indices the column of each entry; none stands twice in a row
 */
public record SparseMatrix(int columns, int[] starts, int[] indices, double[] values) {
    /** A product with so many entries is cut into so many stretches of rows, for the cores to share. */
    private static final int SHARED = 300_000;

    private static final int STRETCHES = 16;

    public int rows() {
        return starts.length - 1;
    }

    /** A matrix of the same pattern, whose arrays it shares. */
    public SparseMatrix with(double[] others) {
        return new SparseMatrix(columns, starts, indices, others);
    }

    /** A·x. */
    public double[] times(double[] x) {
        double[] y = new double[rows()];
        addTimes(1, x, y);
        return y;
    }

    /** Aᵀ·x. */
    public double[] transposeTimes(double[] x) {
        double[] y = new double[columns];
        addTransposeTimes(1, x, y);
        return y;
    }

    /** Adds factor·A·x to y. */
    public void addTimes(double factor, double[] x, double[] y) {
        if (values.length < SHARED) {
            addTimes(factor, x, y, 0, rows());
        } else {
            Cores.share(rows(), Math.ceilDiv(rows(), STRETCHES), (from, to) -> addTimes(factor, x, y, from, to));
        }
    }

    private void addTimes(double factor, double[] x, double[] y, int from, int to) {
        for (int row = from; row < to; row++) {
            y[row] += factor * rowTimes(row, x);
        }
    }

    /** Adds factor·Aᵀ·x to y. */
    public void addTransposeTimes(double factor, double[] x, double[] y) {
        for (int row = 0; row < rows(); row++) {
            addRow(row, factor * x[row], y);
        }
    }

    /** The scalar product of a row with x. */
    public double rowTimes(int row, double[] x) {
        double sum = 0;
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            sum += values[at] * x[indices[at]];
        }
        return sum;
    }

    /** Adds a multiple of a row to y. */
    public void addRow(int row, double factor, double[] y) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            y[indices[at]] += factor * values[at];
        }
    }

    /** Whether another matrix has the same entries in the same order. */
    public boolean hasEntriesOf(SparseMatrix other) {
        return columns == other.columns
                && Arrays.equals(starts, other.starts)
                && Arrays.equals(indices, other.indices)
                && Arrays.equals(values, other.values);
    }

    /** Aᵀ. */
    public SparseMatrix transposed() {
        int[] firsts = new int[columns + 1];
        for (int column : indices) {
            firsts[column + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            firsts[column + 1] += firsts[column];
        }
        int[] next = firsts.clone();
        int[] rows = new int[indices.length];
        double[] moved = new double[indices.length];
        forEach((row, column, value) -> {
            rows[next[column]] = row;
            moved[next[column]++] = value;
        });
        return new SparseMatrix(rows(), firsts, rows, moved);
    }

    /** Gives each entry to the visitor, row after row. */
    public void forEach(Entries visitor) {
        for (int row = 0; row < rows(); row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                visitor.add(row, indices[at], values[at]);
            }
        }
    }

    /** Takes the entries of a matrix one by one; those at the same place add up. */
    @FunctionalInterface
    public interface Entries {
        void add(int row, int column, double value);
    }
}
