package org.retroflux.inverse.kernel;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.statistics.Noise;

/**
 * The histories that an estimate has to follow.
 *
 * @param values laid out like the readings; NaN where there is nothing to fit
 * @param noise the standard deviation of each sensor, as stated or as its record shows; NaN if it has too few readings
 */
public record Targets(double[] times, double[] values, double[] noise) {
    public static Targets of(Readings readings) {
        double[] noise = new double[readings.sensors().size()];
        Arrays.setAll(noise, sensor -> {
            Double stated = readings.sensors().get(sensor).getNoise();
            return stated != null ? stated : Noise.fromDifferences(readings.ofSensor(sensor, readings.values()));
        });
        return new Targets(readings.times(), readings.toFit(), noise);
    }

    public int sensors() {
        return noise.length;
    }

    /** The number of intervals between the times. */
    public int steps() {
        return times.length - 1;
    }

    public double value(int sensor, int k) {
        return values[sensor * times.length + k];
    }

    public boolean has(int sensor, int k) {
        return !Double.isNaN(value(sensor, k)) && noise[sensor] > 0;
    }

    /** The sensors that have something to fit after the first time. */
    public int[] inUse() {
        return IntStream.range(0, sensors())
                .filter(sensor -> IntStream.range(1, times.length).anyMatch(k -> has(sensor, k)))
                .toArray();
    }

    /** The root mean square of the noise of the sensors in use. */
    public double meanNoise() {
        return Math.sqrt(Arrays.stream(inUse())
                .mapToDouble(sensor -> noise[sensor] * noise[sensor])
                .average()
                .orElseThrow());
    }

    /** The largest value less the smallest, but at least the noise. */
    public double span() {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return Math.max(range.getMax() - range.getMin(), meanNoise());
    }
}
