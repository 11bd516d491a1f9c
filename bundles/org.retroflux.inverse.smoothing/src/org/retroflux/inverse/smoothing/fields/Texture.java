package org.retroflux.inverse.smoothing.fields;

import org.retroflux.inverse.smoothing.surface.Correlation;

/**
 * How an unknown is correlated along one of its two axes, space and time.
 *
 * @param smoothness an index into the Matérn family, from ½ to the Gaussian
 * @param shortening the length is the knots' extent, shortened so many times by {@link #RATIO}
 */
record Texture(int smoothness, int shortening) {
    /** Where a search starts, and what is most likely before anything is measured. */
    static final Texture USUAL = new Texture(1, 3);

    static final int SMOOTHNESSES = Correlation.values().length + 1;
    static final int LEAST_SHORTENING = -2;
    static final double RATIO = 1.5;

    /** The standard deviation of the logarithm of the length, before anything is measured. */
    private static final double DOUBT = 1.5;

    double length(Knots knots) {
        return knots.extent() / Math.pow(RATIO, shortening);
    }

    double[][] correlation(Knots knots) {
        double length = Math.max(length(knots), Double.MIN_NORMAL);
        return knots.between(distance -> smoothness == 0
                ? Math.exp(-distance / length)
                : Correlation.values()[smoothness - 1].at(distance / length));
    }

    double logPrior() {
        return -Math.pow((shortening - USUAL.shortening) * Math.log(RATIO) / DOUBT, 2) / 2;
    }

    String label() {
        return smoothness == 0 ? "Matérn 1/2" : Correlation.values()[smoothness - 1].label();
    }
}
