package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.testing.Cases;

/** The covariance that each process has in the smoother, against the Fourier transform of its spectrum. */
class PriorTest {
    private static final double STEP = 0.001;
    private static final double[] TIMES = Cases.times(3001, STEP);

    /** A sensor that reads the unknown itself. */
    private static final class Direct implements StateSpace {
        private final double[] none = {};

        @Override
        public int order() {
            return 0;
        }

        @Override
        public double[] step(int k) {
            return none;
        }

        @Override
        public void sensorRow(int k, int sensor, double[] row) {
            row[0] = 1;
        }

        @Override
        public void outputRow(int k, int output, double[] row) {
            row[0] = 1;
        }
    }

    /** One very noisy reading at the first time makes the posterior mean proportional to the covariance with it. */
    private static Linearisation linear() {
        double[] data = new double[TIMES.length];
        Arrays.fill(data, Double.NaN);
        data[0] = 1e12;
        return new Linearisation(new Direct(), TIMES, 1, data, Progress.NONE);
    }

    private static void assertCovariance(Process process, DoubleUnaryOperator expected) {
        Linearisation linear = linear();
        var smoothed = Posterior.of(
                        linear,
                        new Prior(List.of(new Prior.Part(0, process)), new double[] {1e6}),
                        new Readouts(linear))
                .smoothed();
        double variance = expected.applyAsDouble(0);
        for (int k = 0; k < TIMES.length; k += 500) {
            assertEquals(expected.applyAsDouble(TIMES[k]), smoothed.mean()[0][k], 0.005 * variance);
            assertEquals(variance, smoothed.variance()[0][k], 0.005 * variance, "it stays stationary");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShapeHasTheSpectrumThatItStates(Shape shape) {
        assertCovariance(shape.process(2, 3, 5, linear()), lag -> {
            double sum = 0;
            for (int i = 0; i < 100_000; i++) {
                double frequency = 0.02 * (i + 0.5);
                sum += 5 * shape.gain(2, frequency) / shape.gain(2, 3) * Math.cos(frequency * lag);
            }
            return sum * 0.02 / Math.PI;
        });
    }

    @Test
    void aCycleIsItsEnvelopeTimesACosine() {
        Process cycle = new Cycle(4, Chain.matern(2, 0.5, linear().uniform(1)));
        assertCovariance(cycle, lag -> 2 * (1 + 0.5 * lag) * Math.exp(-0.5 * lag) * Math.cos(4 * lag));
    }
}
