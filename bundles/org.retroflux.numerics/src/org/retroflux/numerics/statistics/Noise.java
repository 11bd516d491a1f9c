package org.retroflux.numerics.statistics;

import java.util.Arrays;

/** Finds the noise of a record without a model of its signal. */
public final class Noise {
    /** Third differences remove any parabola, and multiply the variance of white noise by 1 + 9 + 9 + 1. */
    private static final double GAIN = Math.sqrt(20);

    /** The mean of the smaller 80 % of |z| for a standard Gaussian z. */
    private static final double TRIMMED_MEAN = 0.558610;

    private Noise() {}

    /**
     * The standard deviation of white noise on a smooth signal, from third differences. The largest fifth of them is
     * left out, so that sharp features do not count as noise. The answer is never below what rounding to the record's
     * resolution adds, nor below a millionth of its range, since methods divide by it.
     *
     * @param values evenly spaced, more or less; NaN for a missing one
     * @return in the unit of the values, above 0; NaN if there are fewer than four
     */
    public static double fromDifferences(double[] values) {
        double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (present.length < 4) {
            return Double.NaN;
        }
        double[] sizes = new double[present.length - 3];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(present[i + 3] - 3 * present[i + 2] + 3 * present[i + 1] - present[i]);
        }
        Arrays.sort(sizes);
        double mean = Arrays.stream(sizes, 0, (int) Math.ceil(0.8 * sizes.length))
                .average()
                .orElseThrow();
        return Math.max(mean / (TRIMMED_MEAN * GAIN), floor(present));
    }

    /**
     * The least noise that can be believed of a record: that of rounding, if its values repeat on a grid, and a
     * millionth of its range.
     *
     * @param values NaN for a missing one
     */
    public static double floor(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double range = sorted.length == 0 ? 0 : sorted[sorted.length - 1] - sorted[0];
        double resolution = range;
        int levels = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] > sorted[i - 1]) {
                resolution = Math.min(resolution, sorted[i] - sorted[i - 1]);
                levels++;
            }
        }
        double rounding = levels < sorted.length ? resolution / Math.sqrt(12) : 0;
        return Math.max(Math.max(rounding, 1e-6 * range), 1e-9);
    }
}
