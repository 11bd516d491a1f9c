package org.retroflux.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.numerics.dense.Products;

/** Products of full matrices that are held row by row. A matrix may have no rows. */
public final class Matrices {
    private Matrices() {}

    /** A·x. */
    public static double[] times(double[][] a, double[] x) {
        double[] y = new double[a.length];
        Arrays.setAll(y, row -> Vectors.dot(a[row], x));
        return y;
    }

    /** Aᵀ·x for a matrix of so many columns. */
    public static double[] transposeTimes(double[][] a, double[] x, int columns) {
        double[] y = new double[columns];
        for (int row = 0; row < a.length; row++) {
            add(x[row], a[row], y);
        }
        return y;
    }

    /** A·B, where B has so many columns. */
    public static double[][] product(double[][] a, double[][] b, int columns) {
        double[][] product = new double[a.length][columns];
        Products.add(a, b, product, columns);
        return product;
    }

    /** Aᵀ for a matrix of so many columns. */
    public static double[][] transposed(double[][] a, int columns) {
        double[][] result = new double[columns][a.length];
        for (int row = 0; row < a.length; row++) {
            for (int column = 0; column < columns; column++) {
                result[column][row] = a[row][column];
            }
        }
        return result;
    }

    /** AᵀA for a matrix of so many columns. */
    public static double[][] gram(double[][] a, int columns) {
        double[][] gram = new double[columns][columns];
        double[][] factors = transposed(a, columns);
        int i = columns % 3;
        for (int first = 0; first < i; first++) {
            Products.addToOne(factors[first], a, 0, a.length, gram[first], first + 1);
        }
        for (; i < columns; i += 3) {
            Products.addToThree(factors, i, a, 0, a.length, gram, i, i + 3);
        }
        for (int row = 0; row < columns; row++) {
            for (int column = 0; column < row; column++) {
                gram[column][row] = gram[row][column];
            }
        }
        return gram;
    }

    /**
     * Few rows B for which BᵀB is a positive semidefinite matrix, by Cholesky's method with pivoting.
     *
     * @param negligible how much of each diagonal entry may be left out; above 0
     */
    public static double[][] root(double[][] a, double[] negligible) {
        List<double[]> rows = new ArrayList<>();
        double[] left = new double[a.length];
        Arrays.setAll(left, i -> a[i][i] / negligible[i]);
        while (rows.size() < a.length) {
            int pivot = IntStream.range(0, a.length)
                    .reduce((i, j) -> left[j] > left[i] ? j : i)
                    .orElseThrow();
            if (!(left[pivot] > 1)) {
                break;
            }
            double[] row = a[pivot].clone();
            rows.forEach(earlier -> add(-earlier[pivot], earlier, row));
            double length = Math.sqrt(left[pivot] * negligible[pivot]);
            for (int i = 0; i < row.length; i++) {
                row[i] /= length;
                left[i] -= row[i] * row[i] / negligible[i];
            }
            rows.add(row);
        }
        return rows.toArray(double[][]::new);
    }

    /** Adds factor·x to y. */
    public static void add(double factor, double[] x, double[] y) {
        if (factor != 0) {
            Products.add(factor, x, y, x.length);
        }
    }
}
