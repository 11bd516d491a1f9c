package org.retroflux.numerics.dense;

/**
 * The product of matrices that are held row by row.
 *
 * <p>The loops are written for the JVM's compiler to turn into vector instructions, so they need no incubating module and
 * no native library, and are as fast inside an IDE. It does so only if all arrays of a loop have the same index and the
 * loop is short: three rows added to three rows is the most that it takes. They round alike on every processor.
 */
public final class Products {
    /** So many rows stay in the cache while the sums pass by. */
    static final int PANEL = 48;

    /** So many sums are one core's job. */
    static final int STRETCH = 24;

    /** Fewer multiplications than this are not worth waking another core for. */
    static final long SHARED = 2_000_000;

    private Products() {}

    /** Adds factors·rows to the sums, over so many leading columns. */
    public static void add(double[][] factors, double[][] rows, double[][] sums, int columns) {
        boolean isLarge = (long) factors.length * rows.length * columns > SHARED;
        Cores.share(factors.length, isLarge ? 3 * STRETCH : factors.length, (from, to) -> {
            for (int first = 0; first < rows.length; first += PANEL) {
                addToEach(factors, from, to, rows, first, Math.min(first + PANEL, rows.length), sums, columns);
            }
        });
    }

    /** As {@link #addToOne} for the rows of factors and of sums from one index up to another. */
    public static void addToEach(
            double[][] factors, int from, int to, double[][] rows, int first, int end, double[][] sums, int columns) {
        int i = from;
        for (; i + 3 <= to; i += 3) {
            addToThree(factors, i, rows, first, end, sums, i, columns);
        }
        for (; i < to; i++) {
            addToOne(factors[i], rows, first, end, sums[i], columns);
        }
    }

    /** As {@link #addToOne} for three rows of factors and of sums, which begin at the given indices. */
    public static void addToThree(
            double[][] factors,
            int factor,
            double[][] rows,
            int first,
            int end,
            double[][] sums,
            int sum,
            int columns) {
        int k = first;
        for (; k + 3 <= end; k += 3) {
            addNine(factors, factor, rows, k, sums, sum, columns);
        }
        if (k + 2 == end) {
            addSix(factors, factor, rows, k, sums, sum, columns);
            return;
        }
        for (int i = 0; i < 3 && k < end; i++) {
            addToOne(factors[factor + i], rows, k, end, sums[sum + i], columns);
        }
    }

    /** Adds factors[k]·rows[k] to a sum for each k from first up to end, over so many leading columns. */
    public static void addToOne(double[] factors, double[][] rows, int first, int end, double[] sum, int columns) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            addFour(factors, rows, k, sum, columns);
        }
        for (; k < end; k++) {
            add(factors[k], rows[k], sum, columns);
        }
    }

    /** Adds factor·row to a sum, over so many leading columns. */
    public static void add(double factor, double[] row, double[] sum, int columns) {
        for (int j = 0; j < columns; j++) {
            sum[j] += factor * row[j];
        }
    }

    /** The scalar product over so many leading columns, as four sums that need not wait for each other. */
    public static double dot(double[] x, double[] y, int columns) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int j = 0;
        for (; j < columns - 3; j += 4) {
            first += x[j] * y[j];
            second += x[j + 1] * y[j + 1];
            third += x[j + 2] * y[j + 2];
            fourth += x[j + 3] * y[j + 3];
        }
        for (; j < columns; j++) {
            first += x[j] * y[j];
        }
        return (first + second) + (third + fourth);
    }

    private static void addFour(double[] factors, double[][] rows, int k, double[] sum, int columns) {
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        double ofP = factors[k];
        double ofQ = factors[k + 1];
        double ofR = factors[k + 2];
        double ofS = factors[k + 3];
        for (int j = 0; j < columns; j++) {
            sum[j] += (ofP * p[j] + ofQ * q[j]) + (ofR * r[j] + ofS * s[j]);
        }
    }

    private static void addSix(
            double[][] factors, int factor, double[][] rows, int k, double[][] sums, int sum, int columns) {
        double[] a = sums[sum];
        double[] b = sums[sum + 1];
        double[] c = sums[sum + 2];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double ap = factors[factor][k];
        double aq = factors[factor][k + 1];
        double bp = factors[factor + 1][k];
        double bq = factors[factor + 1][k + 1];
        double cp = factors[factor + 2][k];
        double cq = factors[factor + 2][k + 1];
        for (int j = 0; j < columns; j++) {
            double x = p[j];
            double y = q[j];
            a[j] = a[j] + ap * x + aq * y;
            b[j] = b[j] + bp * x + bq * y;
            c[j] = c[j] + cp * x + cq * y;
        }
    }

    private static void addNine(
            double[][] factors, int factor, double[][] rows, int k, double[][] sums, int sum, int columns) {
        double[] a = sums[sum];
        double[] b = sums[sum + 1];
        double[] c = sums[sum + 2];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double ap = factors[factor][k];
        double aq = factors[factor][k + 1];
        double ar = factors[factor][k + 2];
        double bp = factors[factor + 1][k];
        double bq = factors[factor + 1][k + 1];
        double br = factors[factor + 1][k + 2];
        double cp = factors[factor + 2][k];
        double cq = factors[factor + 2][k + 1];
        double cr = factors[factor + 2][k + 2];
        for (int j = 0; j < columns; j++) {
            double x = p[j];
            double y = q[j];
            double z = r[j];
            a[j] = a[j] + ap * x + aq * y + ar * z;
            b[j] = b[j] + bp * x + bq * y + br * z;
            c[j] = c[j] + cp * x + cq * y + cr * z;
        }
    }
}
