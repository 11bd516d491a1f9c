package org.retroflux.numerics.optimise;

import org.retroflux.numerics.dense.Products;

/** The two operations that iterations are made of. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        return Products.dot(x, y, x.length);
    }

    /** x + factor·y, in a new array. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = x[i] + factor * y[i];
        }
        return sum;
    }
}
