package org.retroflux.numerics.dense;

import java.util.Arrays;

/**
 * The lower triangle of a symmetric matrix, which Cholesky's method eliminates from the last row upward. That way every
 * row begins at column 0, as {@link Products} needs, and what remains is again a triangle in the first rows. Work space
 * for one thread, which can be used for one matrix after another.
 */
public final class Triangle {
    /** Three rows are updated together as far as the longest, so each has room for two more entries. */
    private static final int SLACK = 2;

    private final double[][] panel = new double[Products.PANEL][];
    private final double[][] factors = new double[3][Products.PANEL];
    private double[][] rows = new double[0][];
    private int size;

    /** Makes it a matrix of zeros with so many rows. */
    public void reset(int newSize) {
        size = newSize;
        int kept = Math.min(size, rows.length);
        for (int i = 0; i < kept; i++) {
            Arrays.fill(rows[i], 0);
        }
        if (size > kept) {
            rows = Arrays.copyOf(rows, size);
            for (int i = kept; i < size; i++) {
                rows[i] = new double[i + 1 + SLACK];
            }
        }
    }

    /** Row i, which counts up to its diagonal. */
    public double[] row(int i) {
        return rows[i];
    }

    /** Adds the first rows and columns of another triangle at the given places, which ascend. */
    public void add(Triangle other, int[] places) {
        for (int i = 0; i < places.length; i++) {
            scatter(other.rows[i], i + 1, places, rows[places[i]]);
        }
    }

    private static void scatter(double[] from, int count, int[] places, double[] to) {
        for (int j = 0; j < count; j++) {
            to[places[j]] += from[j];
        }
    }

    /**
     * Turns the last rows into those of the Cholesky factor, with the reciprocals of its diagonal, and the others into the Schur complement.
     *
     * @throws ArithmeticException if the matrix is not positive definite
     */
    public void eliminate(int pivots) {
        for (int top = size; top > size - pivots; top -= Products.PANEL) {
            int bottom = Math.max(top - Products.PANEL, size - pivots);
            int count = top - bottom;
            factorPanel(bottom, top);
            if ((long) bottom * bottom * count / 2 > Products.SHARED) {
                Cores.share(
                        bottom,
                        Products.STRETCH,
                        (from, to) -> update(bottom - to, bottom - from, 0, count, new double[3][count]));
            } else {
                update(0, bottom, 0, count, factors);
            }
        }
    }

    private void factorPanel(int bottom, int top) {
        for (int high = top; high > bottom; high -= 3) {
            int low = Math.max(high - 3, bottom);
            update(low, high, 0, top - high, factors);
            for (int i = high - 1; i >= low; i--) {
                update(i, i + 1, top - high, top - 1 - i, factors);
                normalise(rows[i], i);
                panel[top - 1 - i] = rows[i];
            }
        }
    }

    /** Eliminates some of the panel's rows from those from low up to high. */
    private void update(int low, int high, int first, int end, double[][] own) {
        int i = high;
        for (; i - 3 >= low; i -= 3) {
            for (int k = first; k < end; k++) {
                own[0][k] = -panel[k][i - 3];
                own[1][k] = -panel[k][i - 2];
                own[2][k] = -panel[k][i - 1];
            }
            Products.addToThree(own, 0, panel, first, end, rows, i - 3, i);
        }
        for (; i > low; i--) {
            for (int k = first; k < end; k++) {
                own[0][k] = -panel[k][i - 1];
            }
            Products.addToOne(own[0], panel, first, end, rows[i - 1], i);
        }
    }

    private static void normalise(double[] row, int diagonal) {
        if (!(row[diagonal] > 0)) {
            throw new ArithmeticException("The matrix is not positive definite: a pivot is " + row[diagonal]);
        }
        double scale = 1 / Math.sqrt(row[diagonal]);
        for (int j = 0; j < diagonal; j++) {
            row[j] *= scale;
        }
        row[diagonal] = scale;
    }
}
