package org.retroflux.numerics.dense;

/**
 * The rows that a {@link Triangle} has eliminated. A solve is bound by how fast memory yields them, so they lie in the very
 * order in which {@link #forward} reads them, and {@link #backward} reads them in reverse. They go in fours, column by
 * column, after the ten entries that join the four. A diagonal entry is held as its reciprocal.
 *
 * @param size the number of rows that the triangle had; the pivots were its last
 */
public record FactorRows(double[] store, int offset, int size, int pivots) {
    /** How many numbers such rows are. */
    public static long entries(int size, int pivots) {
        return pivots * (2L * size - pivots + 1) / 2;
    }

    /** Copies the rows into the store. */
    public void fill(Triangle eliminated) {
        int at = offset;
        int k = size - 1;
        for (; k - 3 >= size - pivots; k -= 4) {
            for (int i = k; i > k - 4; i--) {
                for (int j = i; j > k - 4; j--) {
                    store[at++] = eliminated.row(i)[j];
                }
            }
            for (int i = 0; i < 4; i++) {
                spread(eliminated.row(k - i), k - 3, at + i);
            }
            at += 4 * (k - 3);
        }
        for (; k >= size - pivots; k--) {
            store[at] = eliminated.row(k)[k];
            System.arraycopy(eliminated.row(k), 0, store, at + 1, k);
            at += k + 1;
        }
    }

    private void spread(double[] row, int count, int at) {
        for (int j = 0; j < count; j++) {
            store[at + 4 * j] = row[j];
        }
    }

    /** Solves for the pivots' entries of x from the last down, and takes them out of the entries before. */
    public void forward(double[] x) {
        int at = offset;
        int k = size - 1;
        for (; k - 3 >= size - pivots; k -= 4) {
            forwardFour(store, at, k, x);
            at += 4 * k - 2;
        }
        for (; k >= size - pivots; k--) {
            forwardOne(store, at, k, x);
            at += k + 1;
        }
    }

    /** The transpose of {@link #forward}: solves for the pivots' entries, given those before. */
    public void backward(double[] x) {
        int at = offset + (int) entries(size, pivots);
        int k = size - pivots;
        for (; (size - k) % 4 != 0; k++) {
            at -= k + 1;
            backwardOne(store, at, k, x);
        }
        for (k += 3; k < size; k += 4) {
            at -= 4 * k - 2;
            backwardFour(store, at, k, x);
        }
    }

    private static void forwardOne(double[] u, int at, int k, double[] x) {
        double own = x[k] * u[at];
        x[k] = own;
        for (int j = 0; j < k; j++) {
            x[j] -= own * u[at + 1 + j];
        }
    }

    private static void backwardOne(double[] u, int at, int k, double[] x) {
        double even = 0;
        double odd = k % 2 == 0 ? 0 : u[at + 1] * x[0];
        for (int j = k - 1; j > 0; j -= 2) {
            even += u[at + 1 + j] * x[j];
            odd += u[at + j] * x[j - 1];
        }
        x[k] = (x[k] - even - odd) * u[at];
    }

    /** Rows k down to k − 3. */
    private static void forwardFour(double[] u, int at, int k, double[] x) {
        double a = x[k] * u[at];
        double b = (x[k - 1] - a * u[at + 1]) * u[at + 4];
        double c = (x[k - 2] - a * u[at + 2] - b * u[at + 5]) * u[at + 7];
        double d = (x[k - 3] - a * u[at + 3] - b * u[at + 6] - c * u[at + 8]) * u[at + 9];
        x[k] = a;
        x[k - 1] = b;
        x[k - 2] = c;
        x[k - 3] = d;
        int first = at + 10;
        for (int j = 0; j < k - 3; j++) {
            int i = first + 4 * j;
            x[j] -= (a * u[i] + b * u[i + 1]) + (c * u[i + 2] + d * u[i + 3]);
        }
    }

    private static void backwardFour(double[] u, int at, int k, double[] x) {
        double restA = x[k];
        double restB = x[k - 1];
        double restC = x[k - 2];
        double restD = x[k - 3];
        int first = at + 10;
        for (int j = k - 4; j >= 0; j--) {
            int i = first + 4 * j;
            double known = x[j];
            restD -= u[i + 3] * known;
            restC -= u[i + 2] * known;
            restB -= u[i + 1] * known;
            restA -= u[i] * known;
        }
        double d = restD * u[at + 9];
        double c = (restC - d * u[at + 8]) * u[at + 7];
        double b = (restB - d * u[at + 6] - c * u[at + 5]) * u[at + 4];
        x[k] = (restA - d * u[at + 3] - c * u[at + 2] - b * u[at + 1]) * u[at];
        x[k - 1] = b;
        x[k - 2] = c;
        x[k - 3] = d;
    }
}
