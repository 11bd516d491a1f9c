package org.retroflux.numerics.sparse;

import java.util.Arrays;
import org.retroflux.numerics.dense.FactorRows;
import org.retroflux.numerics.dense.Triangle;

/** The factorisation A = UᵀU of a full symmetric positive definite matrix, which is a single front. Immutable. */
public final class DenseCholesky {
    /** A {@link Triangle} is eliminated from its end, so this has the unknowns in reverse. */
    private final FactorRows factor;

    private final double logDeterminant;

    /**
     * Factors a matrix, of which it reads the upper triangle.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public DenseCholesky(double[][] matrix) {
        int size = matrix.length;
        Triangle front = new Triangle();
        front.reset(size);
        for (int i = 0; i < size; i++) {
            reverse(matrix[size - 1 - i], size, front.row(i), i + 1);
        }
        front.eliminate(size);
        factor = new FactorRows(new double[Math.toIntExact(FactorRows.entries(size, size))], 0, size, size);
        factor.fill(front);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum -= 2 * Math.log(front.row(i)[i]);
        }
        logDeterminant = sum;
    }

    public int size() {
        return factor.size();
    }

    /** A⁻¹b. */
    public double[] solve(double[] b) {
        double[] x = reversed(b);
        factor.forward(x);
        factor.backward(x);
        return reversed(x);
    }

    /** U⁻ᵀb, whose square is bᵀA⁻¹b. */
    public double[] forward(double[] b) {
        double[] x = reversed(b);
        factor.forward(x);
        return reversed(x);
    }

    /** U⁻¹b, which turns white noise into noise of the covariance A⁻¹. */
    public double[] backward(double[] b) {
        double[] x = reversed(b);
        factor.backward(x);
        return reversed(x);
    }

    /** A⁻¹. */
    public double[][] inverse() {
        double[][] inverse = new double[size()][size()];
        Arrays.setAll(inverse, i -> {
            inverse[i][i] = 1;
            return solve(inverse[i]);
        });
        return inverse;
    }

    public double logDeterminant() {
        return logDeterminant;
    }

    private double[] reversed(double[] x) {
        if (x.length != size()) {
            throw new IllegalArgumentException(x.length + " values for " + size() + " unknowns");
        }
        double[] reversed = new double[x.length];
        reverse(x, x.length, reversed, x.length);
        return reversed;
    }

    /** Copies so many entries, going back from an end. */
    private static void reverse(double[] from, int end, double[] to, int count) {
        for (int j = 0; j < count; j++) {
            to[j] = from[end - 1 - j];
        }
    }
}
