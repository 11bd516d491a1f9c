package org.retroflux.numerics.sparse;

import java.util.Arrays;
import org.retroflux.numerics.dense.Products;

/**
 * A frontal matrix of an LU factorisation, and then its share of the factors: L holds the pivots, and U has a unit
 * diagonal. Its leading rows and columns are fully summed, so pivots may be sought among them. Those that offer no
 * stable pivot stay in the Schur complement, for the parent front to try again.
 */
final class PivotedFront {

    /** A pivot is at least this share of the largest entry in its row, which bounds the growth of the entries. */
    private static final double THRESHOLD = 0.05;

    /** In an equilibrated matrix, a smaller pivot is what rounding has left of 0. */
    private static final double NEGLIGIBLE = 1e-13;

    private final int[] rows;
    private final int[] columns;
    private final double[][] entries;
    private final int summed;
    private int pivots;

    /**
     * An empty front.
     *
     * @param summed how many of the leading rows and columns get nothing from later fronts
     */
    PivotedFront(int[] rows, int[] columns, int summed) {
        this.rows = rows;
        this.columns = columns;
        this.summed = summed;
        entries = new double[rows.length][rows.length];
    }

    int size() {
        return rows.length;
    }

    /** The number of fully summed rows that found no pivot; they follow the pivots. */
    int delayed() {
        return summed - pivots;
    }

    void add(int row, int column, double value) {
        entries[row][column] += value;
    }

    /** Writes the delayed rows and columns to those of the parent, from an index on. */
    void listDelayed(int[] parentRows, int[] parentColumns, int from) {
        System.arraycopy(rows, pivots, parentRows, from, delayed());
        System.arraycopy(columns, pivots, parentColumns, from, delayed());
    }

    /** Adds the Schur complement to the parent at the given places, and lets go of it. */
    void handOver(PivotedFront parent, int[] places) {
        for (int i = pivots; i < entries.length; i++) {
            double[] row = parent.entries[places[i - pivots]];
            for (int j = pivots; j < entries.length; j++) {
                row[places[j - pivots]] += entries[i][j];
            }
            entries[i] = Arrays.copyOf(entries[i], pivots);
        }
    }

    /** Takes as many pivots as are stable. */
    void eliminate() {
        int[] applied = new int[entries.length];
        int refusedInARow = 0;
        while (refusedInARow < delayed()) {
            int candidate = pivots + refusedInARow;
            catchUp(candidate, applied);
            int column = pivotIn(entries[candidate]);
            if (column < 0) {
                refusedInARow++;
                continue;
            }
            swap(applied, pivots, candidate);
            take(candidate, column);
            refusedInARow = 0;
            if (pivots % Fronts.PANEL == 0) {
                catchUpAll(applied);
            }
        }
        catchUpAll(applied);
    }

    private void catchUpAll(int[] applied) {
        for (int i = pivots; i < entries.length; i++) {
            catchUp(i, applied);
        }
    }

    private void catchUp(int row, int[] applied) {
        Fronts.reduce(entries[row], entries, applied[row], pivots);
        applied[row] = pivots;
    }

    private int pivotIn(double[] row) {
        int best = pivots;
        double largest = 0;
        for (int j = pivots; j < row.length; j++) {
            largest = Math.max(largest, Math.abs(row[j]));
            if (j < summed && Math.abs(row[j]) > Math.abs(row[best])) {
                best = j;
            }
        }
        return Math.abs(row[best]) >= Math.max(THRESHOLD * largest, NEGLIGIBLE) ? best : -1;
    }

    private void take(int row, int column) {
        double[] pivotRow = entries[row];
        entries[row] = entries[pivots];
        entries[pivots] = pivotRow;
        swap(rows, pivots, row);
        swap(columns, pivots, column);
        for (int i = 0; i < entries.length && column != pivots; i++) {
            double kept = entries[i][pivots];
            entries[i][pivots] = entries[i][column];
            entries[i][column] = kept;
        }
        double scale = 1 / pivotRow[pivots++];
        for (int j = pivots; j < pivotRow.length; j++) {
            pivotRow[j] *= scale;
        }
    }

    private static void swap(int[] values, int one, int other) {
        int kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }

    /** One step of b ← L⁻¹b. */
    void solveLower(double[] b, double[] work) {
        for (int i = 0; i < entries.length; i++) {
            double rest = b[rows[i]] - Fronts.dotBefore(entries[i], Math.min(i, pivots), work);
            work[i] = i < pivots ? rest / entries[i][i] : rest;
            b[rows[i]] = work[i];
        }
    }

    /** One step of x ← U⁻¹b. */
    void solveUpper(double[] b, double[] x, double[] work) {
        for (int j = pivots; j < columns.length; j++) {
            work[j] = x[columns[j]];
        }
        for (int k = pivots - 1; k >= 0; k--) {
            work[k] = b[rows[k]] - Fronts.dot(entries[k], k + 1, work);
            x[columns[k]] = work[k];
        }
    }

    /** One step of b ← U⁻ᵀb. */
    void solveUpperTransposed(double[] b, double[] work) {
        for (int j = 0; j < columns.length; j++) {
            work[j] = b[columns[j]];
        }
        for (int k = 0; k < pivots; k++) {
            Fronts.subtract(work, k + 1, work[k], entries[k]);
        }
        for (int j = 0; j < columns.length; j++) {
            b[columns[j]] = work[j];
        }
    }

    /** One step of x ← L⁻ᵀb. */
    void solveLowerTransposed(double[] b, double[] x, double[] work) {
        for (int k = 0; k < pivots; k++) {
            work[k] = b[columns[k]];
        }
        for (int i = entries.length - 1; i >= 0; i--) {
            if (i < pivots) {
                x[rows[i]] = work[i] / entries[i][i];
            }
            Products.add(-x[rows[i]], entries[i], work, Math.min(i, pivots));
        }
    }
}
