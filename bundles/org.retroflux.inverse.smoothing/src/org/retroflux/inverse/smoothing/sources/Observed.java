package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/** The readings that the releases have to explain, and how far each is believed. Immutable. */
final class Observed {
    /** No model is refined beyond this share of the highest reading, so a smaller noise would chase its errors. */
    private static final double LEAST_NOISE = 2e-4;

    /** The share of the highest reading that is taken for the noise of a sensor with too few readings to show it. */
    private static final double ASSUMED_NOISE = 0.05;

    /** Even a slow misfit counts as so many independent errors. */
    private static final int LEAST_INDEPENDENT = 10;

    private final Readings readings;
    private final double[] values;
    private final double[] noise;
    private final double[] sensorWeights;
    private final double[] weights;

    /**
     * What is believed of one sensor.
     *
     * @param variances of the error of each reading
     * @param repeats by how much the errors, where they are not white, multiply the variance of a mean
     */
    private record Belief(double[] variances, double repeats) {}

    private Observed(Readings readings, double[] values, IntFunction<Belief> beliefs) {
        this.readings = readings;
        this.values = values;
        int times = readings.times().length;
        noise = new double[readings.sensors().size()];
        sensorWeights = new double[noise.length];
        weights = new double[values.length];
        for (int s = 0; s < noise.length; s++) {
            Belief belief = beliefs.apply(s);
            Double stated = readings.sensors().get(s).getNoise();
            double least = Math.pow(LEAST_NOISE * highestOfKind(readings, s), 2);
            double[] variances = Arrays.stream(belief.variances())
                    .map(found -> stated != null ? stated * stated : Math.max(found, least))
                    .toArray();
            double mean = Arrays.stream(variances).average().orElseThrow();
            double share = Math.min(Arrays.stream(belief.variances()).average().orElseThrow() / mean, 1);
            double repeats = Math.max(share * belief.repeats(), 1);
            noise[s] = Math.sqrt(mean);
            sensorWeights[s] = 1 / (mean * repeats);
            for (int k = 0; k < times; k++) {
                weights[s * times + k] = Double.isNaN(values[s * times + k]) ? 0 : 1 / (variances[k] * repeats);
            }
        }
    }

    /** With the noise that the readings show by themselves. */
    static Observed of(Readings readings, double[] background) {
        return new Observed(readings, Vectors.plus(readings.toFit(), -1, background), s -> {
            double[] own = readings.ofSensor(s, readings.values());
            double unit = highestOfKind(readings, s);
            double shown = Noise.fromDifferences(
                    Arrays.stream(own).map(value -> value / unit).toArray());
            double even = Math.pow(unit * (Double.isNaN(shown) ? ASSUMED_NOISE : shown), 2);
            return new Belief(GrowingNoise.variances(own, own).orElse(filled(own.length, even)), 1);
        });
    }

    private static double[] filled(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    private static double highestOfKind(Readings readings, int sensor) {
        int times = readings.times().length;
        double highest = 0;
        for (int s = 0; s < readings.sensors().size(); s++) {
            if (readings.sensors().get(s).getMeasures()
                    == readings.sensors().get(sensor).getMeasures()) {
                for (int i = s * times; i < (s + 1) * times; i++) {
                    highest = Math.abs(readings.values()[i]) > highest ? Math.abs(readings.values()[i]) : highest;
                }
            }
        }
        return highest > 0 ? highest : 1e-12;
    }

    Readings readings() {
        return readings;
    }

    /** Less what the known releases give; NaN where there is nothing to fit. */
    double[] values() {
        return values;
    }

    /** The root mean square of each sensor's noise. */
    double[] noise() {
        return noise;
    }

    /** 1 over the variance with which each reading counts; 0 for one that does not. */
    double[] weights() {
        return weights;
    }

    /** The weight of a typical reading of a sensor. */
    double weight(int sensor) {
        return sensorWeights[sensor];
    }

    /** Σ weight·one·other over the readings that are fitted. */
    double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] == 0 ? 0 : weights[i] * one[i] * other[i];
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
        double left = Math.max(
                1 - freedom / Arrays.stream(values).filter(Double::isFinite).count(), 0.1);
        return new Observed(readings, values, s -> {
            double[] own = readings.ofSensor(s, residuals);
            int[] present = IntStream.range(0, own.length)
                    .filter(k -> Double.isFinite(own[k]))
                    .toArray();
            if (present.length < LEAST_INDEPENDENT) {
                return new Belief(filled(own.length, noise[s] * noise[s]), 1);
            }
            double[] white = GrowingNoise.variances(readings.ofSensor(s, readings.values()), own)
                    .orElse(new double[own.length]);
            double rest = Arrays.stream(present)
                    .mapToDouble(k -> own[k] * own[k] / left - white[k])
                    .average()
                    .orElseThrow();
            double[] variances =
                    Arrays.stream(white).map(part -> part + Math.max(rest, 0)).toArray();
            return new Belief(
                    variances,
                    repeats(Arrays.stream(present)
                            .mapToDouble(k -> own[k] / Math.sqrt(variances[k]))
                            .toArray()));
        });
    }

    /** 1 + 2 Σ of the correlations over the lags at which they stand out from chance. */
    private static double repeats(double[] residuals) {
        int count = residuals.length;
        double most = (double) count / LEAST_INDEPENDENT;
        double square = Vectors.dot(residuals, residuals);
        double sum = 1;
        for (int lag = 1; sum < most && lag < count; lag++) {
            double correlation = Vectors.dot(Arrays.copyOfRange(residuals, lag, count), residuals) / square;
            if (!(correlation > 3 / Math.sqrt(count))) {
                break;
            }
            sum += 2 * correlation;
        }
        return Math.min(sum, most);
    }
}
