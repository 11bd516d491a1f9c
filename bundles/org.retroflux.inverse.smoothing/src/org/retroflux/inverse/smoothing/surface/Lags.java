package org.retroflux.inverse.smoothing.surface;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stationary process of unit variance in time: white noise passed through a row of equal first-order lags. With n of
 * them it is the sampled form of a Matérn process of smoothness n − ½.
 */
public final class Lags {
    /** A longer step forgets no more that matters, and would need a shock too large for the arithmetic. */
    private static final double LONGEST_STEP = 6;

    private final int count;
    private final double timeConstant;
    private final double[][] covariance;
    private final double firstVariance;

    /** A process that changes over a duration, sampled mostly at the usual step; both are in s. */
    public static Lags lasting(int count, double duration, double usualStep) {
        return new Lags(count, duration / Math.sqrt(2 * count - 1), usualStep);
    }

    /** The median time between readings in s; 1 if there is only one. */
    public static double usualStep(double[] times) {
        return IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .sorted()
                .skip((times.length - 1) / 2)
                .findFirst()
                .orElse(1);
    }

    /** The name of the process with so many lags. */
    public static String label(int count) {
        return "Matérn " + (2 * count - 1) + "/2";
    }

    private Lags(int count, double timeConstant, double usualStep) {
        this.count = count;
        this.timeConstant = timeConstant;
        covariance = stationary(kept(usualStep));
        double last = covariance[count - 1][count - 1];
        Arrays.setAll(covariance, i -> Rows.scaled(1 / last, covariance[i]));
        firstVariance = covariance[0][0];
    }

    /** Sums the response to one shock until it has died away. */
    private double[][] stationary(double kept) {
        double[][] sum = new double[count][count];
        double[] state = new double[count];
        state[0] = 1;
        while (state[0] > 1e-12) {
            for (int i = 0; i < count; i++) {
                state[i] = kept * state[i] + (i == 0 ? 0 : (1 - kept) * state[i - 1]);
            }
            for (int i = 0; i < count; i++) {
                Rows.add(state[i], state, sum[i]);
            }
        }
        return sum;
    }

    /** The number of lags; the value of the process is the last one's. */
    public int count() {
        return count;
    }

    public double covariance(int i, int j) {
        return covariance[i][j];
    }

    /** The share of its value that a lag keeps over a step; the rest it takes from the lag before. */
    public double kept(double step) {
        return Math.exp(-Math.min(step / timeConstant, LONGEST_STEP));
    }

    /** The variance of the shock to the first lag before a step. */
    public double shockVariance(double step) {
        return firstVariance * (1 / Math.pow(kept(step), 2) - 1);
    }
}
