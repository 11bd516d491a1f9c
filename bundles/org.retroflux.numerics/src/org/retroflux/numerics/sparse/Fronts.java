package org.retroflux.numerics.sparse;

/**
 * Dense kernels on the rows of an unsymmetric front. Each row is an array of full length, so that the inner loops
 * use one index throughout, which is what lets the compiler vectorise them.
 */
final class Fronts {
    /** So many pivot rows stay in the cache while the rows below them pass by. */
    static final int PANEL = 32;

    /** A smaller front is not worth a task of its own. */
    static final int PARALLEL = 100;

    private Fronts() {}

    /** Eliminates from a whole row the pivots from first to end, whose rows have a unit diagonal; the multipliers stay. */
    static void reduce(double[] row, double[][] front, int first, int end) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            row[k + 1] -= row[k] * front[k][k + 1];
            row[k + 2] -= row[k] * front[k][k + 2] + row[k + 1] * front[k + 1][k + 2];
            row[k + 3] -=
                    row[k] * front[k][k + 3] + row[k + 1] * front[k + 1][k + 3] + row[k + 2] * front[k + 2][k + 3];
            subtractFour(row, k + 4, front, k, row[k], row[k + 1], row[k + 2], row[k + 3]);
        }
        for (; k < end; k++) {
            subtract(row, k + 1, row[k], front[k]);
        }
    }

    private static void subtractFour(
            double[] row, int from, double[][] front, int first, double ofA, double ofB, double ofC, double ofD) {
        double[] a = front[first];
        double[] b = front[first + 1];
        double[] c = front[first + 2];
        double[] d = front[first + 3];
        for (int j = from; j < row.length; j++) {
            row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
        }
    }

    /** Subtracts factor·x from y, from an index to the end of x. */
    static void subtract(double[] y, int from, double factor, double[] x) {
        for (int j = from; j < x.length; j++) {
            y[j] -= factor * x[j];
        }
    }

    /** The scalar product from an index to the end of x. */
    static double dot(double[] x, int from, double[] y) {
        double even = 0;
        double odd = 0;
        int j = from;
        for (; j + 4 <= x.length; j += 4) {
            even += x[j] * y[j] + x[j + 2] * y[j + 2];
            odd += x[j + 1] * y[j + 1] + x[j + 3] * y[j + 3];
        }
        for (; j < x.length; j++) {
            even += x[j] * y[j];
        }
        return even + odd;
    }

    /** The scalar product before an index. */
    static double dotBefore(double[] x, int end, double[] y) {
        double sum = 0;
        for (int j = 0; j < end; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
