package org.retroflux.core.result;

import java.util.Arrays;

/** Estimates with their pointwise 95 % band. NaN stands for a value that is undefined, or a band that is not given. */
public record Band(double[] estimate, double[] lower, double[] upper) {
    /** The half-width of a Gaussian's central 95 %, in standard deviations. */
    public static final double COVERAGE_FACTOR = 1.959964;

    public Band {
        if (lower.length != estimate.length || upper.length != estimate.length) {
            throw new IllegalArgumentException(
                    estimate.length + " estimates, but " + lower.length + " and " + upper.length + " limits");
        }
    }

    /** Values without a band. */
    public static Band none(double[] estimate) {
        double[] absent = new double[estimate.length];
        Arrays.fill(absent, Double.NaN);
        return new Band(estimate, absent, absent);
    }

    /** The band of Gaussian errors with these standard deviations. */
    public static Band gaussian(double[] estimate, double[] deviation) {
        double[] lower = new double[estimate.length];
        double[] upper = new double[estimate.length];
        for (int i = 0; i < estimate.length; i++) {
            lower[i] = estimate[i] - COVERAGE_FACTOR * deviation[i];
            upper[i] = estimate[i] + COVERAGE_FACTOR * deviation[i];
        }
        return new Band(estimate, lower, upper);
    }

    /** This band, cut off at bounds that the truth cannot pass. */
    public Band within(double min, double max) {
        return new Band(clamp(estimate, min, max), clamp(lower, min, max), clamp(upper, min, max));
    }

    private static double[] clamp(double[] values, double min, double max) {
        return Arrays.stream(values).map(value -> Math.clamp(value, min, max)).toArray();
    }

    public int size() {
        return estimate.length;
    }

    public boolean hasLimits() {
        return Arrays.stream(lower).anyMatch(Double::isFinite);
    }
}
