package org.retroflux.numerics.sparse;

import java.util.Arrays;

/**
 * Factors for the rows and columns of a matrix that bring the largest entry of each near 1, so that the choice of pivots
 * does not depend on the units. They are powers of two, and so add no rounding.
 *
 * <p>Source: Ruiz, A Scaling Algorithm to Equilibrate Both Rows and Columns Norms in Matrices (2001).
 */
record Equilibration(double[] rows, double[] columns) {

    /** Each sweep halves the exponents, and those of a double are below 2¹⁰. */
    private static final int SWEEPS = 12;

    static Equilibration of(SparseMatrix matrix) {
        double[] rows = new double[matrix.rows()];
        double[] columns = new double[matrix.columns()];
        Arrays.fill(rows, 1);
        Arrays.fill(columns, 1);
        boolean changed = true;
        for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
            double[] inRow = new double[rows.length];
            double[] inColumn = new double[columns.length];
            matrix.forEach((i, j, value) -> {
                double size = Math.abs(rows[i] * value * columns[j]);
                inRow[i] = Math.max(inRow[i], size);
                inColumn[j] = Math.max(inColumn[j], size);
            });
            changed = rescale(rows, inRow);
            changed |= rescale(columns, inColumn);
        }
        return new Equilibration(rows, columns);
    }

    private static boolean rescale(double[] scales, double[] largest) {
        boolean changed = false;
        for (int i = 0; i < scales.length; i++) {
            int shift = largest[i] > 0 ? -Math.getExponent(largest[i]) / 2 : 0;
            scales[i] = Math.scalb(scales[i], shift);
            changed |= shift != 0;
        }
        return changed;
    }

    SparseMatrix apply(SparseMatrix matrix) {
        double[] values = new double[matrix.values().length];
        for (int row = 0; row < rows.length; row++) {
            for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
                values[at] = rows[row] * matrix.values()[at] * columns[matrix.indices()[at]];
            }
        }
        return new SparseMatrix(matrix.columns(), matrix.starts(), matrix.indices(), values);
    }
}
