package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.statistics.Noise;

/** The readings to fit, their noise, and the times that have any. Immutable. */
final class Targets {
    /** The method's own bias is larger than this share of the readings' range, so the model need be no better. */
    private static final double FINE_ENOUGH = 2e-4;

    private final Readings readings;
    private final double[] values;
    private final double[] noise;
    private final int[] readTimes;

    Targets(Readings readings) {
        this(
                readings,
                readings.toFit(),
                IntStream.range(0, readings.sensors().size())
                        .mapToDouble(sensor -> noiseOf(readings, sensor))
                        .toArray());
    }

    private Targets(Readings readings, double[] values, double[] noise) {
        this.readings = readings;
        this.values = values;
        this.noise = noise;
        readTimes = IntStream.range(1, times().length)
                .filter(k -> IntStream.range(0, sensors()).anyMatch(sensor -> has(sensor, k)))
                .toArray();
    }

    private static double noiseOf(Readings readings, int sensor) {
        Double stated = readings.sensors().get(sensor).getNoise();
        return stated != null ? stated : Noise.fromDifferences(readings.ofSensor(sensor, readings.values()));
    }

    /** These targets with other values, wherever they have one. */
    Targets replacedBy(double[] others) {
        double[] replaced = new double[values.length];
        Arrays.setAll(replaced, i -> Double.isNaN(values[i]) ? Double.NaN : others[i]);
        return new Targets(readings, replaced, noise);
    }

    /** The root mean square of the residuals of these predictions up to a time, in standard deviations. */
    double misfit(double[] predictions, int last) {
        int count = times().length;
        return Math.sqrt(IntStream.range(0, values.length)
                .filter(i -> i % count <= last && has(i / count, i % count))
                .mapToDouble(i -> Math.pow((values[i] - predictions[i]) / noise[i / count], 2))
                .average()
                .orElseThrow());
    }

    double[] times() {
        return readings.times();
    }

    int sensors() {
        return noise.length;
    }

    /** Whether there is a reading to fit. A sensor with too few to tell its noise has none. */
    boolean has(int sensor, int k) {
        return !Double.isNaN(value(sensor, k)) && noise[sensor] > 0;
    }

    double value(int sensor, int k) {
        return values[sensor * times().length + k];
    }

    /** The standard deviation of a sensor's readings. */
    double noise(int sensor) {
        return noise[sensor];
    }

    double[] noise() {
        return noise;
    }

    private IntStream inUse() {
        return IntStream.range(0, sensors())
                .filter(sensor -> Arrays.stream(readTimes).anyMatch(k -> has(sensor, k)));
    }

    int sensorsInUse() {
        return (int) inUse().count();
    }

    /** The number of times after the first that have a reading. */
    int readTimes() {
        return readTimes.length;
    }

    /** The index among all times of the n-th of those, counted from 0. */
    int readTime(int n) {
        return readTimes[n];
    }

    /**
     * The discretisation error that the model may have, in the unit of the readings.
     *
     * @param misfit what the fit leaves anyway, in standard deviations
     */
    double modelTolerance(double misfit) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double quietest = inUse().mapToDouble(this::noise).min().orElseThrow();
        return Math.max(quietest * Math.max(misfit, 1) / 2, FINE_ENOUGH * (range.getMax() - range.getMin()));
    }
}
