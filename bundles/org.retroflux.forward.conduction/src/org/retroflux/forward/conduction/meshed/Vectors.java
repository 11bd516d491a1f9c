package org.retroflux.forward.conduction.meshed;

import org.retroflux.numerics.dense.Products;

/** Sums of vectors. Where their lengths differ, the first one's counts. */
final class Vectors {
    private Vectors() {}

    /** Adds factor·x to y. */
    static void add(double factor, double[] x, double[] y) {
        Products.add(factor, x, y, x.length);
    }

    /** from + share·(to − from). */
    static double[] between(double[] from, double[] to, double share) {
        double[] between = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            between[i] = from[i] + share * (to[i] - from[i]);
        }
        return between;
    }

    static double dot(double[] x, double[] y) {
        return Products.dot(x, y, x.length);
    }

    /** The largest magnitude; NaN if there is one. */
    static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static boolean isZero(double[] x) {
        for (double value : x) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
