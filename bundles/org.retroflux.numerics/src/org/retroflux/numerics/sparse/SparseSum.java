package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.List;

/** Adds up entries within a given pattern, whose columns ascend in each row. It is far quicker than a builder. */
public final class SparseSum implements SparseMatrix.Entries {
    private final SparseMatrix sum;

    /** A matrix of zeros. */
    public SparseSum(SparseMatrix pattern) {
        sum = pattern.with(new double[pattern.indices().length]);
    }

    /** A pattern that holds those of some square matrices. It is the first one's if the others add nothing. */
    public static SparseMatrix patternOf(List<SparseMatrix> matrices) {
        SparseMatrix first = matrices.getFirst();
        if (matrices.stream().allMatch(other -> other.indices() == first.indices() || other.indices().length == 0)) {
            return first;
        }
        SparseBuilder union = new SparseBuilder(first.rows(), first.columns());
        matrices.forEach(matrix -> matrix.forEach(union));
        return union.build();
    }

    @Override
    public void add(int row, int column, double value) {
        int at = Arrays.binarySearch(sum.indices(), sum.starts()[row], sum.starts()[row + 1], column);
        if (at < 0) {
            throw new IllegalArgumentException("The pattern has no entry in row " + row + " and column " + column);
        }
        sum.values()[at] += value;
    }

    /** Adds factor·D·A·D, where D is a diagonal matrix. */
    public void add(double factor, double[] diagonal, SparseMatrix matrix) {
        if (matrix.indices() != sum.indices()) {
            matrix.forEach((i, j, value) -> add(i, j, factor * value * (diagonal[i] * diagonal[j])));
            return;
        }
        for (int row = 0; row < diagonal.length; row++) {
            addRow(row, factor, diagonal, matrix.values());
        }
    }

    private void addRow(int row, double factor, double[] diagonal, double[] values) {
        for (int at = sum.starts()[row]; at < sum.starts()[row + 1]; at++) {
            sum.values()[at] += factor * values[at] * (diagonal[row] * diagonal[sum.indices()[at]]);
        }
    }

    /** The sum, which goes on changing with it. */
    public SparseMatrix matrix() {
        return sum;
    }
}
