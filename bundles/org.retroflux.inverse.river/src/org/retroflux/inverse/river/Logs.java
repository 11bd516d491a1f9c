package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The readings that the unknown discharges cause, at even times and without gaps. Immutable.
 *
 * @param values by sensor and time
 * @param step in s
 */
record Logs(double[][] values, double step) {
    /** Third differences multiply the variance of white noise by this. */
    private static final double GAIN = 20;

    /** Takes off what the known releases give, and bridges gaps with straight lines. */
    static Logs of(Readings readings, double[] background) {
        double[] own = Vectors.plus(readings.values(), -1, background);
        double[] times = readings.times();
        return new Logs(
                IntStream.range(0, readings.sensors().size())
                        .mapToObj(s -> bridged(readings.ofSensor(s, own)))
                        .toArray(double[][]::new),
                (times[times.length - 1] - times[0]) / (times.length - 1));
    }

    private static double[] bridged(double[] values) {
        int last = -1;
        for (int k = 0; k <= values.length; k++) {
            if (k == values.length || Double.isFinite(values[k])) {
                double from = last < 0 ? 0 : values[last];
                double to = k == values.length ? from : values[k];
                for (int gap = last + 1; gap < k; gap++) {
                    values[gap] = from + (to - from) * (gap - last) / (k - last);
                }
                last = k;
            }
        }
        return values;
    }

    /** The number of times. */
    int count() {
        return values[0].length;
    }

    /** In s. */
    double span() {
        return (count() - 1) * step;
    }

    /** Σ weight·factor·reading at every time. */
    double[] sum(List<Survey.Share> shares, ToDoubleFunction<FlowNet.Spot> factor) {
        double[] sum = new double[count()];
        for (Survey.Share share : shares) {
            Matrices.add(
                    share.weight() * factor.applyAsDouble(share.gauge().spot()),
                    values[share.gauge().sensor()],
                    sum);
        }
        return sum;
    }

    /** series·e^(rate·t), up to and with a time. */
    double[] grown(double[] series, double rate, int last) {
        return IntStream.rangeClosed(0, last)
                .mapToDouble(k -> series[k] * Math.exp(rate * k * step))
                .toArray();
    }

    /** The trapezoidal rule over a series. */
    double integral(double[] series) {
        return step * (Arrays.stream(series).sum() - (series[0] + series[series.length - 1]) / 2);
    }

    /** The standard deviation that the noise of a series gives its {@link #integral}. */
    double doubt(double[] series) {
        return step * scatter(series) * Math.sqrt(series.length);
    }

    /** The root mean square of the noise of a series, whether that is even or grows with the reading. */
    static double scatter(double[] series) {
        double[] rough = roughness(series);
        return Math.sqrt(Vectors.dot(rough, rough) / rough.length);
    }

    private static double[] roughness(double[] series) {
        double[] rough = new double[series.length];
        Arrays.setAll(rough, k -> {
            int i = Math.clamp(k - 1, 0, series.length - 4);
            return (series[i + 3] - 3 * series[i + 2] + 3 * series[i + 1] - series[i]) / Math.sqrt(GAIN);
        });
        return rough;
    }

    /** White noise that is as large as that of these readings, at every sensor and time. */
    Logs likeTheNoise(Random random) {
        return new Logs(
                Arrays.stream(values)
                        .map(series -> Arrays.stream(roughness(series))
                                .map(size -> random.nextBoolean() ? size : -size)
                                .toArray())
                        .toArray(double[][]::new),
                step);
    }
}
