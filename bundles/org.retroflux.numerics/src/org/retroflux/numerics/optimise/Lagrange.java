package org.retroflux.numerics.optimise;

import java.util.Arrays;

/** Interpolation by the polynomial through a few values. */
public final class Lagrange {
    private Lagrange() {}

    /** What the value at each of some distinct places counts for at another place. */
    public static double[] weights(double[] places, double at) {
        double[] weights = new double[places.length];
        Arrays.fill(weights, 1);
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                weights[i] *= i == j ? 1 : (at - places[j]) / (places[i] - places[j]);
            }
        }
        return weights;
    }
}
