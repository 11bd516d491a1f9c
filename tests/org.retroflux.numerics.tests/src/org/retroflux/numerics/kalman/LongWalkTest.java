package org.retroflux.numerics.kalman;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A record of several stretches and more readings at a time than a batch, against the textbook's scalar smoother. */
class LongWalkTest {
    private static final int LENGTH = 2 * KalmanSmoother.STRETCH + 5;
    private static final int CHANNELS = 20;
    private static final double KEPT = 0.99;
    private static final double SHOCK = 0.01;
    private static final double NOISE = 30;

    private record Walk(double[] readings) implements MarkovModel, Probes {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public int length() {
            return LENGTH;
        }

        @Override
        public void initialCovariance(double[][] covariance) {
            covariance[0][0] = 1;
        }

        @Override
        public void transition(int k, Transition transition) {
            transition.setBlock(new double[][] {{KEPT}});
        }

        @Override
        public int[] shockedEntries() {
            return new int[] {0};
        }

        @Override
        public double shockVariance(int k, int shock) {
            return SHOCK;
        }

        @Override
        public int channels() {
            return CHANNELS;
        }

        @Override
        public double reading(int k, int channel) {
            return readings[k * CHANNELS + channel];
        }

        @Override
        public double noiseVariance(int k, int channel) {
            return NOISE;
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public void row(int k, int index, double[] row) {
            row[0] = 1;
        }
    }

    @Test
    void theStretchesJoinWithoutASeam() {
        Walk walk = new Walk(new Random(3).doubles(LENGTH * CHANNELS, -9, 9).toArray());
        double[] mean = new double[LENGTH];
        double[] variance = new double[LENGTH];
        for (int k = 0; k < LENGTH; k++) {
            double prior = k == 0 ? 1 : KEPT * KEPT * (variance[k - 1] + SHOCK);
            double sum = Arrays.stream(walk.readings(), k * CHANNELS, (k + 1) * CHANNELS)
                    .sum();
            variance[k] = 1 / (1 / prior + CHANNELS / NOISE);
            mean[k] = variance[k] * ((k == 0 ? 0 : KEPT * mean[k - 1]) / prior + sum / NOISE);
        }
        for (int k = LENGTH - 2; k >= 0; k--) {
            double next = KEPT * KEPT * (variance[k] + SHOCK);
            double gain = KEPT * variance[k] / next;
            mean[k] += gain * (mean[k + 1] - KEPT * mean[k]);
            variance[k] += gain * gain * (variance[k + 1] - next);
        }
        Smoothed smoothed = KalmanSmoother.smooth(walk, walk);
        assertArrayEquals(mean, smoothed.mean()[0], 1e-11);
        assertArrayEquals(variance, smoothed.variance()[0], 1e-11);
        assertEquals(KalmanSmoother.logLikelihood(walk), smoothed.logLikelihood(), 1e-5);
    }
}
