package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * A Gaussian prior of the rates at even knots: applying (1 − ρB) so many times, where B goes back one knot, leaves
 * independent disturbances. With even disturbances it is the discrete kin of the Matérn process of smoothness order − ½.
 *
 * @param size the standard deviation of the rate, or of a sudden release's mass
 * @param length −spacing / ln ρ, in s
 * @param levels the logarithm of each disturbance's variance over the even one; none if they are even
 */
record RatePrior(int order, double size, double length, double[] levels) {
    /** The precision's entries span length^(2·order), and keep some digits up to this power of ten. */
    private static final double DIGITS = 11;

    RatePrior(int order, double size, double length) {
        this(order, size, length, new double[0]);
    }

    RatePrior withLevels(double[] changed) {
        return new RatePrior(order, size, length, changed);
    }

    /** The greatest length that can be computed with, in s. */
    static double longest(int order, double spacing) {
        return spacing * Math.min(Math.pow(10, DIGITS / (2 * order)) / 2, 1e3);
    }

    /**
     * One disturbance over its standard deviation.
     *
     * @param weights those of the knots up to its own
     */
    record Disturbance(int first, double[] weights) {
        double of(double[] values, int offset) {
            double sum = 0;
            for (int j = 0; j < weights.length; j++) {
                sum += weights[j] * values[offset + first + j];
            }
            return sum;
        }
    }

    /** The first few take fewer differences, so that the rate may be anything at the start. */
    List<Disturbance> disturbances(int knots, double spacing) {
        double kept = Math.exp(-spacing / Math.min(length, longest(order, spacing)));
        List<Disturbance> disturbances = new ArrayList<>();
        double[] filter = {1};
        double variance = 0;
        for (int i = 0; i < knots; i++) {
            if (i <= order) {
                filter = i == 0 ? filter : differenced(filter, kept);
                variance = size * size * gain(order - i, kept) / gain(order, kept);
            }
            double deviation = Math.sqrt(variance * (levels.length == 0 ? 1 : Math.exp(levels[i])));
            disturbances.add(new Disturbance(
                    i + 1 - filter.length,
                    Arrays.stream(filter).map(weight -> weight / deviation).toArray()));
        }
        return disturbances;
    }

    private static double[] differenced(double[] filter, double kept) {
        double[] longer = new double[filter.length + 1];
        for (int j = 0; j < filter.length; j++) {
            longer[j] -= kept * filter[j];
            longer[j + 1] += filter[j];
        }
        return longer;
    }

    /** The variance of white noise of variance 1 after (1 − ρB) is undone so many times. */
    private static double gain(int times, double kept) {
        double sum = 0;
        for (int j = 0; j < times; j++) {
            sum += Math.pow(CombinatoricsUtils.binomialCoefficientDouble(times - 1, j) * Math.pow(kept, j), 2);
        }
        return times == 0 ? 1 : sum / Math.pow(1 - kept * kept, 2 * times - 1);
    }
}
