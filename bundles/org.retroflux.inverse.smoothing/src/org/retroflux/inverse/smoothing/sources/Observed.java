package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/**
 * The readings that the releases have to explain, and how far each sensor is believed. Immutable.
 *
 * @param values less what the known releases give; NaN where there is nothing to fit
 * @param noise the standard deviation of each sensor's readings
 * @param repeats by how much a sensor's residuals, where they are not white, multiply the variance of a mean
 */
record Observed(Readings readings, double[] values, double[] noise, double[] repeats) {
    /** No model is refined beyond this share of the highest reading, so a smaller noise would chase its errors. */
    private static final double LEAST_NOISE = 2e-4;

    /** Even a slow misfit counts as so many independent errors. */
    private static final double LEAST_INDEPENDENT = 10;

    /** With the noise that the readings show by themselves. */
    static Observed of(Readings readings, double[] background) {
        double[] values = Vectors.plus(readings.toFit(), -1, background);
        double[] noise = new double[readings.sensors().size()];
        double[] ones = new double[noise.length];
        Arrays.fill(ones, 1);
        Observed plain = new Observed(readings, values, noise, ones);
        for (int s = 0; s < noise.length; s++) {
            double unit = plain.highestOfKind(s);
            double[] scaled = Arrays.stream(readings.ofSensor(s, readings.values()))
                    .map(value -> value / unit)
                    .toArray();
            double shown = unit * Noise.fromDifferences(scaled);
            noise[s] = plain.believed(s, Double.isNaN(shown) ? 0.05 * unit : shown);
        }
        return plain;
    }

    private double highestOfKind(int sensor) {
        double highest = IntStream.range(0, noise.length)
                .filter(other -> readings.sensors().get(other).getMeasures()
                        == readings.sensors().get(sensor).getMeasures())
                .mapToObj(other -> readings.ofSensor(other, readings.values()))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return highest > 0 ? highest : 1e-12;
    }

    private double believed(int sensor, double found) {
        Double stated = readings.sensors().get(sensor).getNoise();
        return stated != null ? stated : Math.max(found, LEAST_NOISE * highestOfKind(sensor));
    }

    /** 1 over the variance with which a sensor's readings count. */
    double weight(int sensor) {
        return 1 / (noise[sensor] * noise[sensor] * repeats[sensor]);
    }

    /** Σ weight·one·other over the readings that are fitted. */
    double dot(double[] one, double[] other) {
        int times = readings.times().length;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += Double.isNaN(values[i]) ? 0 : weight(i / times) * one[i] * other[i];
        }
        return sum;
    }

    /** The weighted sum of the squared residuals. */
    double misfit(double[] predicted) {
        double[] residuals = Vectors.plus(values, -1, predicted);
        return dot(residuals, residuals);
    }

    /**
     * The same readings, where what a prediction cannot explain counts as noise.
     *
     * @param freedom the number of values that the prediction took from the readings
     */
    Observed given(double[] predicted, double freedom) {
        double[] residuals = Vectors.plus(values, -1, predicted);
        double count = Arrays.stream(values).filter(Double::isFinite).count();
        double left = Math.max(1 - freedom / count, 0.1);
        double[] found = noise.clone();
        double[] repeated = repeats.clone();
        for (int s = 0; s < found.length; s++) {
            double[] own = Arrays.stream(readings.ofSensor(s, residuals))
                    .filter(Double::isFinite)
                    .toArray();
            if (own.length >= LEAST_INDEPENDENT) {
                double variance = Vectors.dot(own, own) / own.length;
                found[s] = believed(s, Math.sqrt(variance / left));
                double share = Math.min(variance / (found[s] * found[s]), 1);
                repeated[s] = Math.max(share * repeats(own), 1);
            }
        }
        return new Observed(readings, values, found, repeated);
    }

    /** 1 + 2 Σ of the correlations over the lags at which they stand out from chance. */
    private static double repeats(double[] residuals) {
        int count = residuals.length;
        double square = Vectors.dot(residuals, residuals);
        double sum = 1;
        for (int lag = 1; sum < count / LEAST_INDEPENDENT && lag < count; lag++) {
            double correlation = Vectors.dot(Arrays.copyOfRange(residuals, lag, count), residuals) / square;
            if (!(correlation > 3 / Math.sqrt(count))) {
                break;
            }
            sum += 2 * correlation;
        }
        return Math.min(sum, count / LEAST_INDEPENDENT);
    }
}
