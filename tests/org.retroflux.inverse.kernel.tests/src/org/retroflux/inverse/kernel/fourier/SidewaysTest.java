package org.retroflux.inverse.kernel.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Option;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The half-plane of the paper, with a line of sensors at the depth 0.5. Its test functions are lost, so these are ours. */
class SidewaysTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("sideways");
    private static final PlainBlock HALF_PLANE = new PlainBlock(new double[] {8, 100}, 1, 1);
    private static final List<Ticks> AXES =
            List.of(new Ticks(0, 0.2, 41, false), new Ticks(0, 1, 1, false), new Ticks(0, 0.1, 81, false));

    private enum Front {
        BUMP((y, t) -> Math.exp(-y * y - t * t)),
        PYRAMID((y, t) -> Math.max(0, 1 - Math.max(Math.abs(y), Math.abs(t)) / 2)),
        BOX((y, t) -> Math.max(Math.abs(y), Math.abs(t)) <= 1 ? 1 : 0);

        private final double[] values;
        private final double[] readings;

        Front(DoubleBinaryOperator shape) {
            values = IntStream.range(0, 41 * 81)
                    .mapToDouble(i -> shape.applyAsDouble((i / 81 - 20) / 5.0, (i % 81 - 40) / 10.0))
                    .toArray();
            readings = buried(values, 0.5);
        }

        double size() {
            return Samples.rmsDistance(values, new double[values.length]);
        }

        FilterRules rules(double noise, Random random) {
            return new FilterRules(
                    new Spectrum(HALF_PLANE, 0.5, AXES, Trials.noisy(readings, noise, random), Progress.NONE),
                    0.5,
                    noise);
        }

        double error(double noise, String settings) {
            return Trials.median(5, random -> {
                FilterRules rules = rules(noise, random);
                return Trials.relativeError(values, rules.spectrum().temperature(filter(rules, settings), 0));
            });
        }
    }

    private static Filter filter(FilterRules rules, String settings) {
        return FourierLandweber.filter(rules, Trials.options(new FourierLandweber(), settings));
    }

    /** The temperature at a depth, from the front padded with zeros to 256 × 2048. */
    private static double[] buried(double[] front, double depth) {
        int[] sizes = {256, 2048};
        double[] real = new double[256 * 2048];
        double[] imaginary = new double[real.length];
        IntStream.range(0, 41).forEach(i -> System.arraycopy(front, 81 * i, real, 2048 * i, 81));
        Transform.forward(real, imaginary, sizes, Progress.NONE);
        for (int n = 0; n < real.length; n++) {
            double wavenumber = 2 * Math.PI * Math.min(n / 2048, 256 - n / 2048) / 51.2;
            double frequency = 2 * Math.PI * ((n + 1024) % 2048 - 1024) / 204.8;
            Complex wave = new Complex(wavenumber * wavenumber, frequency)
                    .sqrt()
                    .multiply(-depth)
                    .exp()
                    .multiply(new Complex(real[n], imaginary[n]));
            real[n] = wave.getReal();
            imaginary[n] = wave.getImaginary();
        }
        Transform.backward(real, imaginary, sizes, Progress.NONE);
        return IntStream.range(0, front.length)
                .mapToDouble(i -> real[i / 81 * 2048 + i % 81] / real.length)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 16, 80})
    void theTransformIsThePlainSum(int length) {
        double[] values = new Random(1).doubles(length).toArray();
        double[] real = values.clone();
        double[] imaginary = new double[length];
        Transform.forward(real, imaginary, new int[] {length}, Progress.NONE);
        for (int k = 0; k < length; k++) {
            double[] angles = Cases.times(length, -2 * Math.PI * k / length);
            assertEquals(Samples.dot(values, Samples.of(angles, Math::cos)), real[k], 1e-11);
            assertEquals(Samples.dot(values, Samples.of(angles, Math::sin)), imaginary[k], 1e-11);
        }
    }

    @Test
    void aWaveArrivesLaterAndWeaker() {
        Complex rate = Spectrum.rate(1, 2, 1);
        Complex damping = rate.multiply(-0.5).exp();
        assertArrayEquals(
                new double[] {1.272020, 0.786151, 0.489026, -0.202777, 0.994888},
                new double[] {
                    rate.getReal(),
                    rate.getImaginary(),
                    damping.getReal(),
                    damping.getImaginary(),
                    new Filter(5, 7, 0.5).share(rate.getReal())
                },
                1e-6);
        Spectrum front = new Spectrum(HALF_PLANE, 0, AXES, Front.BUMP.values, Progress.NONE);
        for (double[] readings : List.of(Front.BUMP.readings, front.temperature(new Filter(100, 1, 0), 0.5))) {
            assertEquals(Samples.peak(readings), readings[20 * 81 + 42]);
        }
        assertEquals(0.539, Samples.peak(Front.BUMP.readings), 0.002);
    }

    @ParameterizedTest
    @CsvSource({
        "BUMP, 0.01, 5, 7, 0.18",
        "BUMP, 0.001, 7, 11, 0.06",
        "PYRAMID, 0.001, 9, 15, 0.085",
        "BOX, 0.001, 18, 49, 0.22"
    })
    void thePublishedParametersWorkAndSoDoTheDefaults(
            Front front, double noise, int cutOff, int iterations, double limit) {
        String name = "Error, " + Option.word(front) + ", noise " + noise;
        assertAtMost(
                limit,
                FIGURES.row(
                        name + ", m = " + cutOff + ", k = " + iterations,
                        "lost",
                        front.error(noise, "cut-off=" + cutOff + " iterations=" + iterations)));
        assertAtMost(limit, FIGURES.row(name + ", defaults", PublishedFigures.NONE, front.error(noise, "")));
    }

    @Test
    void bothStabilisersBeatEitherAlone() {
        double both = Front.BUMP.error(0.01, "cut-off=5 iterations=7");
        assertAtMost(
                FIGURES.row(
                        "Error, bump, noise 0.01, only m = 5",
                        "worse than both",
                        Front.BUMP.error(0.01, "stabiliser=cut-off cut-off=5")),
                both);
        assertAtMost(
                FIGURES.row(
                        "Error, bump, noise 0.01, only k = 5",
                        "worse than both",
                        Front.BUMP.error(0.01, "stabiliser=iteration iterations=5")),
                both);
        assertTrue(FIGURES.row(
                        "Error, bump, noise 0.01, no filter",
                        PublishedFigures.NONE,
                        Front.BUMP.error(0.01, "stabiliser=cut-off cut-off=100"))
                > 10);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 4, 0.17", "0.001, 8, 0.07"})
    void theDiscrepancyStopsEarly(double noise, int iterations, double limit) {
        String settings = "rule=discrepancy bound=" + Front.BUMP.size();
        FilterRules rules = Front.BUMP.rules(noise, new Random(1));
        assertEquals(iterations, filter(rules, settings).iterations(), 1);
        assertAtMost(limit, Front.BUMP.error(noise, settings));
        assertAtMost(
                limit,
                FIGURES.row(
                        "Error, bump, noise " + noise + ", `rule=discrepancy`",
                        PublishedFigures.NONE,
                        Front.BUMP.error(noise, "rule=discrepancy")));
        assertTrue(filter(rules, settings + " acceleration=3").iterations()
                < filter(rules, settings).iterations());
    }

    @Test
    void theRuleInAdvanceKeepsItsBoundHalfWay() {
        double[] truth = buried(Front.BUMP.values, 0.25);
        for (double noise : new double[] {0.01, 0.001}) {
            FilterRules rules = Front.BUMP.rules(noise, new Random(1));
            double error = Samples.rmsDistance(
                    truth,
                    rules.spectrum().temperature(filter(rules, "rule=a-priori bound=" + Front.BUMP.size()), 0.25));
            double bound = 2 * Math.sqrt(Front.BUMP.size() * noise);
            assertAtMost(
                    bound,
                    FIGURES.row(
                            "RMS error at half the depth, bump, noise " + noise + ", a priori",
                            "bounded; 2√(Eδ) is " + PublishedFigures.number(bound, 2),
                            error));
        }
    }
}
