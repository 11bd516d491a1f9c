package org.retroflux.numerics.sparse;

import java.util.Arrays;

/** The factorisation A = UᵀU of a full symmetric positive definite matrix, which is a single front. Immutable. */
public final class DenseCholesky {
    private final double[][] factor;

    /**
     * Factors a matrix in its own arrays, of which it reads the upper triangle.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public DenseCholesky(double[][] matrix) {
        Fronts.eliminate(matrix, matrix.length);
        factor = matrix;
    }

    public int size() {
        return factor.length;
    }

    /** A⁻¹b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** U⁻ᵀb, whose square is bᵀA⁻¹b. */
    public double[] forward(double[] b) {
        double[] x = b.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] /= factor[k][k];
            Fronts.subtract(x, k + 1, x[k], factor[k]);
        }
        return x;
    }

    /** U⁻¹b, which turns white noise into noise of the covariance A⁻¹. */
    public double[] backward(double[] b) {
        double[] x = b.clone();
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] = (x[k] - Fronts.dot(factor[k], k + 1, x)) / factor[k][k];
        }
        return x;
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
        double sum = 0;
        for (int k = 0; k < factor.length; k++) {
            sum += 2 * Math.log(factor[k][k]);
        }
        return sum;
    }
}
