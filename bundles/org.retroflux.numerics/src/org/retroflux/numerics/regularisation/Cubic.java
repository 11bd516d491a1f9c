package org.retroflux.numerics.regularisation;

/** Interpolation of evenly spaced values by the cubic through the nearest four. */
public final class Cubic {
    private Cubic() {}

    /** The weights of the values at 0, 1, 2 and 3. */
    public static double[] weights(double at) {
        return new double[] {
            -(at - 1) * (at - 2) * (at - 3) / 6,
            at * (at - 2) * (at - 3) / 2,
            -at * (at - 1) * (at - 3) / 2,
            at * (at - 1) * (at - 2) / 6
        };
    }

    /** A response at a lag in steps. It is 0 before its first value, and the last four serve beyond its end. */
    public static double response(double[] values, double lag) {
        int first = Math.min((int) Math.floor(lag) - 1, values.length - 4);
        double[] weights = weights(lag - first);
        double sum = 0;
        for (int i = Math.max(-first, 0); i < weights.length; i++) {
            sum += weights[i] * values[first + i];
        }
        return sum;
    }
}
