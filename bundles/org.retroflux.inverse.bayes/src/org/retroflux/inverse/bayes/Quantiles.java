package org.retroflux.inverse.bayes;

/** Quantiles of draws. */
public final class Quantiles {
    private Quantiles() {}

    /** The value below which a share of some ascending draws lies, linear between them; NaN if any is. */
    public static double of(double[] sorted, double share) {
        double place = Math.clamp(share * (sorted.length + 1) - 1, 0, sorted.length - 1);
        double below = sorted[(int) place];
        return Double.isNaN(sorted[sorted.length - 1])
                ? Double.NaN
                : below + place % 1 * (sorted[(int) Math.ceil(place)] - below);
    }
}
