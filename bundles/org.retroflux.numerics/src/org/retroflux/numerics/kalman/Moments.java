package org.retroflux.numerics.kalman;

import java.util.Arrays;
import org.retroflux.numerics.dense.Products;

/**
 * A symmetric matrix with a vector as its last column, so that one sweep over the rows transforms both: covariance and
 * mean on the way forward, information and score on the way back.
 */
final class Moments {
    private final int size;
    private final double[] vector;

    /** The moments in the first half, and room for their image in the second. */
    private final double[][] rows;

    Moments(int size) {
        this.size = size;
        vector = new double[size];
        rows = new double[2 * size][size + 1];
    }

    /** Row i of the matrix, followed by entry i of the vector. */
    double[] row(int i) {
        return rows[i];
    }

    double[][] rows() {
        return rows;
    }

    /** Writes M·c to {@code product}, followed by v·c, and returns cᵀ·M·c. */
    double project(double[] coefficients, int offset, double[] product) {
        Arrays.fill(product, 0);
        double[] own = coefficients;
        if (offset > 0) {
            System.arraycopy(coefficients, offset, vector, 0, size);
            own = vector;
        }
        int end = extent(own);
        int first = 0;
        while (first < end && own[first] == 0) {
            first++;
        }
        Products.addToOne(own, rows, first, end, product, size + 1);
        return Products.dot(own, product, end);
    }

    /** Writes M·c and v·c for so many rows c. */
    void project(double[][] coefficients, int count, double[][] products) {
        int end = 0;
        for (int c = 0; c < count; c++) {
            Arrays.fill(products[c], 0);
            end = Math.max(end, extent(coefficients[c]));
        }
        Products.addToEach(coefficients, 0, count, rows, 0, end, products, size + 1);
    }

    /** The number of coefficients up to the last that is not 0. */
    private int extent(double[] coefficients) {
        int end = size;
        while (end > 0 && coefficients[end - 1] == 0) {
            end--;
        }
        return end;
    }

    /** Adds Σ factors[i][c]·products[c] to each row i, over so many products. */
    void add(double[][] factors, double[][] products, int count) {
        Products.addToEach(factors, 0, size, products, 0, count, rows, size + 1);
    }

    /** A copy that goes its own way. */
    Moments copy() {
        Moments copy = new Moments(size);
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows[i], 0, copy.rows[i], 0, size + 1);
        }
        return copy;
    }

    /** M ← M − g·(M c)ᵀ and v ← v + g·innovation, with the gain g = precision·M c; spoils the end of {@code product}. */
    void update(double[] product, double precision, double innovation) {
        product[size] = -innovation;
        for (int i = 0; i < size; i++) {
            Transition.addScaled(-precision * product[i], product, rows[i]);
        }
    }

    /** M ← T·M·Tᵀ and v ← T·v. */
    void advance(Transition transition) {
        transition.multiply(rows);
        transpose(size, 0);
        saveVector(size);
        transition.multiply(rows);
        keep(size);
    }

    /** M ← Tᵀ·M·T and v ← Tᵀ·v. */
    void retreat(Transition transition) {
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            rows[i] = rows[size + i];
            rows[size + i] = row;
        }
        transition.multiplyTransposed(rows);
        transpose(0, size);
        saveVector(0);
        transition.multiplyTransposed(rows);
        keep(0);
    }

    private void saveVector(int half) {
        for (int i = 0; i < size; i++) {
            vector[i] = rows[half + i][size];
        }
    }

    private void transpose(int from, int to) {
        for (int i = 0; i < size; i++) {
            double[] row = rows[from + i];
            for (int j = 0; j < size; j++) {
                rows[to + j][i] = row[j];
            }
        }
    }

    /** Mirrors one triangle: readings do not damp the skew part of rounding errors, so it would grow. */
    private void keep(int half) {
        for (int i = 0; i < size; i++) {
            double[] from = rows[half + i];
            double[] to = rows[i];
            for (int j = 0; j <= i; j++) {
                to[j] = from[j];
                rows[j][i] = from[j];
            }
            to[size] = vector[i];
        }
    }
}
