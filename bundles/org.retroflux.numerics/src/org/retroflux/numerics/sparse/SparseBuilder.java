package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.Objects;

/** Collects the entries of a sparse matrix in any order. An entry of 0 keeps its place in the pattern. */
public final class SparseBuilder implements SparseMatrix.Entries {
    private final int columns;
    private final int[] counts;
    private final int[][] indices;
    private final double[][] values;

    public SparseBuilder(int rows, int columns) {
        this.columns = columns;
        counts = new int[rows];
        indices = new int[rows][0];
        values = new double[rows][0];
    }

    @Override
    public void add(int row, int column, double value) {
        Objects.checkIndex(column, columns);
        int count = counts[row];
        int at = Arrays.binarySearch(indices[row], 0, count, column);
        if (at >= 0) {
            values[row][at] += value;
            return;
        }
        at = -at - 1;
        if (count == indices[row].length) {
            indices[row] = Arrays.copyOf(indices[row], Math.max(8, 2 * count));
            values[row] = Arrays.copyOf(values[row], indices[row].length);
        }
        System.arraycopy(indices[row], at, indices[row], at + 1, count - at);
        System.arraycopy(values[row], at, values[row], at + 1, count - at);
        indices[row][at] = column;
        values[row][at] = value;
        counts[row]++;
    }

    public SparseMatrix build() {
        int[] starts = new int[counts.length + 1];
        for (int row = 0; row < counts.length; row++) {
            starts[row + 1] = starts[row] + counts[row];
        }
        int[] allIndices = new int[starts[counts.length]];
        double[] allValues = new double[allIndices.length];
        for (int row = 0; row < counts.length; row++) {
            System.arraycopy(indices[row], 0, allIndices, starts[row], counts[row]);
            System.arraycopy(values[row], 0, allValues, starts[row], counts[row]);
        }
        return new SparseMatrix(columns, starts, allIndices, allValues);
    }
}
