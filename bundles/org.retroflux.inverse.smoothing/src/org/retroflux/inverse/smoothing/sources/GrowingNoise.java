package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells whether a sensor's noise grows with its reading, as that of an analysis of water often does. */
final class GrowingNoise {
    /** Third differences multiply the variance of white noise by this. */
    private static final double GAIN = 20;

    /** The log-likelihood that growth must gain. Neighbouring differences share readings, so chance gains much too. */
    private static final double EVIDENT = 12;

    /** The level is the mean over so many readings on either side. */
    private static final int REACH = 3;

    private static final int LEAST_READINGS = 30;

    private GrowingNoise() {}

    /**
     * The variance a + b·level² of each reading's white noise; empty if it is as well explained by a constant.
     *
     * @param rough the readings, or what a fit leaves of them; NaN where there is none
     */
    static Optional<double[]> variances(double[] readings, double[] rough) {
        int[] present = IntStream.range(0, rough.length)
                .filter(k -> Double.isFinite(rough[k]))
                .toArray();
        if (present.length < LEAST_READINGS) {
            return Optional.empty();
        }
        double[] levels = new double[rough.length];
        for (int i = 0; i < present.length; i++) {
            double mean = Arrays.stream(present, Math.max(i - REACH, 0), Math.min(i + REACH + 1, present.length))
                    .mapToDouble(k -> readings[k])
                    .average()
                    .orElseThrow();
            levels[present[i]] = mean * mean;
        }
        double highest = Arrays.stream(levels).max().orElseThrow();
        double[] best = null;
        double most = Double.NaN;
        for (double growth = 0; growth < 1e7; growth = growth == 0 ? 1 : 2 * growth) {
            double scale = 0;
            double logarithms = 0;
            for (int i = 3; i < present.length; i++) {
                double difference = rough[present[i]]
                        - 3 * rough[present[i - 1]]
                        + 3 * rough[present[i - 2]]
                        - rough[present[i - 3]];
                double share = 1 + growth * (levels[present[i - 1]] + levels[present[i - 2]]) / (2 * highest);
                scale += difference * difference / (GAIN * share * (present.length - 3));
                logarithms += Math.log(share);
            }
            double likelihood = -((present.length - 3) * Math.log(scale) + logarithms) / 2;
            if (growth == 0) {
                most = likelihood + EVIDENT;
            } else if (likelihood > most) {
                most = likelihood;
                double least = scale;
                double slope = scale * growth / highest;
                best = Arrays.stream(levels).map(level -> least + slope * level).toArray();
            }
        }
        return Optional.ofNullable(best);
    }
}
