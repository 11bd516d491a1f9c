package org.retroflux.numerics.sampling;

import java.util.Arrays;

/**
 * How well several chains have explored one quantity.
 *
 * <p>Source: Gelman and others, Bayesian Data Analysis, 3rd ed. (2013), chapter 11.
 *
 * @param rHat the spread of all draws over that within half a chain; 1 once the chains agree
 * @param effectiveSize the number of independent draws that would give the mean as well
 * @param relativeError the Monte Carlo standard error of the mean over the standard deviation: the larger of what batch
 *     means and the effective size say
 */
public record Mixing(double rHat, double effectiveSize, double relativeError) {
    /** Of chains of one length, at least 4. A quantity that is undefined or never changes counts as perfectly mixed. */
    public static Mixing of(double[][] chains) {
        int length = chains[0].length / 2;
        double[][] halves = new double[2 * chains.length][];
        Arrays.setAll(halves, i -> Arrays.copyOfRange(chains[i / 2], i % 2 * length, (i % 2 + 1) * length));
        double[] means = Arrays.stream(halves).mapToDouble(Mixing::mean).toArray();
        for (int i = 0; i < halves.length; i++) {
            double[] half = halves[i];
            double mean = means[i];
            Arrays.setAll(half, k -> half[k] - mean);
        }
        double within = covariance(halves, 0) * length / (length - 1);
        double pooled = covariance(halves, 0) + variance(means);
        double count = (double) halves.length * length;
        if (!(pooled > Math.pow(1e-12 * mean(means), 2))) {
            return new Mixing(1, count, 0);
        }
        // Geyer's rule: sums of two neighbouring correlations are positive and falling until they drown in noise.
        double time = -1;
        double last = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length && last > 0; lag += 2) {
            double pair = 2 - (2 * within - covariance(halves, lag) - covariance(halves, lag + 1)) / pooled;
            last = Math.clamp(pair, 0, last);
            time += 2 * last;
        }
        double effective = count / Math.max(time, 1);
        return new Mixing(
                Math.sqrt(pooled / within), effective, Math.sqrt(Math.max(1 / effective, byBatches(chains) / pooled)));
    }

    /** The variance of the mean, from batches that do not overlap. */
    private static double byBatches(double[][] chains) {
        int size = (int) Math.sqrt(chains[0].length);
        int batches = chains[0].length / size;
        double[] means = new double[batches * chains.length];
        Arrays.setAll(
                means,
                i -> mean(Arrays.copyOfRange(chains[i / batches], i % batches * size, (i % batches + 1) * size)));
        return variance(means) / means.length;
    }

    private static double covariance(double[][] centred, int lag) {
        double sum = 0;
        for (double[] values : centred) {
            for (int k = lag; k < values.length; k++) {
                sum += values[k] * values[k - lag];
            }
        }
        return sum / centred.length / centred[0].length;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double variance(double[] values) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / (values.length - 1);
    }

    /** The worse of the two in each respect. */
    public Mixing worse(Mixing other) {
        return new Mixing(
                Math.max(rHat, other.rHat),
                Math.min(effectiveSize, other.effectiveSize),
                Math.max(relativeError, other.relativeError));
    }
}
