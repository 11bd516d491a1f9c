package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.problem.Readings;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.statistics.Noise;

/** The readings to fit, their noise, and the times that have any. Immutable. */
final class Targets {
    /** The method's own bias is larger than this share of the readings' range, so the model need be no better. */
    private static final double FINE_ENOUGH = 2e-4;

    private final Readings readings;
    private final double[] values;
    private final double[] noise;
    private final int[] readTimes;
    private final boolean[] used;
    private final double[] raw;
    private final UnaryOperator<double[]> preparation;

    /** The noise is that of the readings before they are filtered. */
    Targets(Readings readings, Filter filter) {
        this(
                readings,
                readings.toFit(),
                IntStream.range(0, readings.sensors().size())
                        .mapToDouble(sensor -> noiseOf(readings, sensor))
                        .toArray(),
                values -> filter.apply(values, readings.times().length));
    }

    private Targets(Readings readings, double[] raw, double[] noise, UnaryOperator<double[]> preparation) {
        this.readings = readings;
        this.raw = raw;
        this.preparation = preparation;
        values = preparation.apply(raw);
        this.noise = noise;
        readTimes = IntStream.range(1, times().length)
                .filter(k -> IntStream.range(0, sensors()).anyMatch(sensor -> has(sensor, k)))
                .toArray();
        used = new boolean[noise.length];
        inUse().forEach(sensor -> used[sensor] = true);
    }

    private static double noiseOf(Readings readings, int sensor) {
        Double stated = readings.sensors().get(sensor).getNoise();
        return stated != null ? stated : Noise.fromDifferences(readings.ofSensor(sensor, readings.values()));
    }

    /** These targets with other values, wherever they have one. */
    Targets replacedBy(double[] others) {
        double[] replaced = new double[values.length];
        Arrays.setAll(replaced, i -> Double.isNaN(raw[i]) ? Double.NaN : others[i]);
        return new Targets(readings, replaced, noise, preparation);
    }

    /** These targets with straight lines across the gaps of each sensor. */
    Targets bridged() {
        return new Targets(readings, raw, noise, given -> preparation.apply(bridge(given)));
    }

    private double[] bridge(double[] given) {
        double[] times = times();
        double[] filled = given.clone();
        for (int first = 0; first < given.length; first += times.length) {
            int before = -1;
            for (int k = 0; k < times.length; k++) {
                if (!Double.isNaN(given[first + k])) {
                    for (int gap = before + 1; before >= 0 && gap < k; gap++) {
                        double share = (times[gap] - times[before]) / (times[k] - times[before]);
                        filled[first + gap] = (1 - share) * given[first + before] + share * given[first + k];
                    }
                    before = k;
                }
            }
        }
        return filled;
    }

    /** The indices of the times at which a sensor was really read. */
    int[] measuredTimes() {
        return Arrays.stream(readTimes)
                .filter(k -> IntStream.range(0, sensors())
                        .anyMatch(sensor -> used[sensor] && !Double.isNaN(raw[sensor * times().length + k])))
                .toArray();
    }

    /** Noise of one standard deviation as the filter would leave it, laid out like the readings. */
    double[] drawNoise(Random random) {
        double[] drawn = new double[values.length];
        Arrays.setAll(drawn, i -> Double.isNaN(raw[i]) ? Double.NaN : random.nextGaussian());
        return preparation.apply(drawn);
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

    /** A reading over the sensor's noise; 0 for a sensor that is not in use. */
    double inDeviations(int sensor, double reading) {
        return used[sensor] ? reading / noise[sensor] : 0;
    }

    /** The standard deviation of each sensor's readings. */
    double[] noise() {
        return noise;
    }

    /** The sensors that have a reading to fit. */
    IntStream inUse() {
        return IntStream.range(0, sensors())
                .filter(sensor -> Arrays.stream(readTimes).anyMatch(k -> has(sensor, k)));
    }

    /** x, y and z in m of the sensors in use that are at a point of a meshed body. */
    Stream<double[]> places() {
        return inUse().mapToObj(readings.sensors()::get)
                .filter(Observables::isAtPoint)
                .map(Bodies::point);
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
        double quietest = inUse().mapToDouble(sensor -> noise[sensor]).min().orElseThrow();
        return Math.max(quietest * Math.max(misfit, 1) / 2, FINE_ENOUGH * (range.getMax() - range.getMin()));
    }
}
