package org.retroflux.inverse.kernel.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** Local regularisation on the kernel of Lamm and Scofield, and on others. */
class VolterraTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("step-responses");
    private static final double STEP = 1.0 / 40;
    private static final double[] TIMES = Cases.times(43, STEP);
    private static final double SHARE = 0.03;
    private static final String RELATIVE = "relative-noise=" + SHARE / Math.sqrt(3);
    private static final StepSystem PEAKS =
            Systems.of("t", TIMES, time -> twiceIntegrated(time, 0.3) + 0.8 * twiceIntegrated(time, 0.5));

    private static double peaks(double time) {
        return Math.exp(-Math.pow((time - 0.3) / 0.06, 2)) + 0.8 * Math.exp(-Math.pow((time - 0.5) / 0.06, 2));
    }

    private static double twiceIntegrated(double time, double centre) {
        double now = (time - centre) / 0.06;
        double start = -centre / 0.06;
        return 0.06
                * 0.06
                / 2
                * (Math.sqrt(Math.PI) * now * (Erf.erfc(-now) - Erf.erfc(-start))
                        + Math.exp(-now * now)
                        - Math.exp(-start * start));
    }

    private static StepSystem noisyPeaks(Random random) {
        return Systems.reading(
                PEAKS,
                Samples.of(PEAKS.targets().values(), value -> value * (1 + SHARE * random.nextDouble(-1, 1))),
                1e-3);
    }

    private static double medianError(int draws, Function<StepSystem, double[]> method) {
        return Trials.median(
                draws,
                random -> Trials.relativeError(
                        Systems.middles(32, STEP, VolterraTest::peaks), method.apply(noisyPeaks(random))));
    }

    @Test
    void followsAConstantAndARamp() {
        StepSystem constant = Systems.of("t", TIMES, time -> time * time / 2);
        assertArrayEquals(Systems.middles(40, STEP, time -> 1), Systems.sweep(constant, 2, "rule=none"), 1e-10);
        double[] ramp = Systems.sweep(Systems.of("t", TIMES, time -> Math.pow(time, 3) / 6), 2, "rule=none");
        assertArrayEquals(new double[] {0.023469, 0.038248, 0.9875}, new double[] {ramp[0], ramp[1], ramp[39]}, 1e-6);
        // S is 24.5 Δt⁴ here.
        assertArrayEquals(
                new double[] {0.5, 0.719388}, Arrays.copyOf(Systems.sweep(constant, 2, "damping=1"), 2), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "t, 40, 3.09e-3",
        "t, 80, 7.73e-4",
        "t, 160, 1.93e-4",
        "1, 40, 1.01e-2",
        "1, 80, 2.58e-3",
        "1, 160, 6.49e-4"
    })
    void convergesAsTheSquareOfTheStep(String kernel, int steps, double expected) {
        StepSystem system = Systems.of(
                kernel,
                Cases.times(steps + 3, 1.0 / steps),
                time -> kernel.equals("1") ? Math.sin(3 * time) / 3 : (1 - Math.cos(3 * time)) / 9);
        double[] truth = Systems.middles(steps, 1.0 / steps, time -> Math.cos(3 * time));
        assertEquals(expected, Samples.distance(truth, Systems.sweep(system, 2, "rule=none")), 0.05 * expected);
    }

    @Test
    void eachIngredientLowersTheErrorOnTwoPeaks() {
        String none = PublishedFigures.NONE;
        assertTrue(FIGURES.row(
                        "Two peaks, γ = 0", none, medianError(200, system -> Systems.sweep(system, 0, "rule=none")))
                > 10);
        assertAtMost(
                0.8,
                FIGURES.row(
                        "Two peaks, γ = 2, μ = 0",
                        none,
                        medianError(200, system -> Systems.sweep(system, 2, "rule=none"))));
        assertAtMost(
                0.55,
                FIGURES.row(
                        "Two peaks, γ = 2, μ from the noise",
                        none,
                        medianError(200, system -> alike(system, byNoise(system)))));
        assertAtMost(
                0.55,
                FIGURES.row(
                        "Two peaks, the same with each reading weighted by its noise",
                        none,
                        medianError(200, system -> Systems.sweep(system, 2, RELATIVE))));
    }

    @Test
    void aRuleThatKnowsTheTruthBeatsTikhonov() {
        double oracle = medianError(200, system -> alike(system, oracle(system)));
        assertAtMost(0.2, FIGURES.row("Two peaks, γ = 2, μ from the true errors", "plot only", oracle));
        for (String weight : List.of("1e-7", "2.5e-7", "1e-6")) {
            Options options = Trials.options(new StepCollocation(), "penalty=size weight=" + weight);
            double tikhonov = medianError(
                    51,
                    system -> StepCollocation.collocate(system, options, Progress.NONE)
                            .heights());
            assertAtMost(FIGURES.row("Two peaks, Tikhonov, α = " + weight, "plot only", tikhonov), oracle);
        }
    }

    /** A sweep that weights all readings alike, as the paper does. */
    private static double[] alike(StepSystem system, Damping damping) {
        double[][] ones = {Samples.of(new double[system.steps()], zero -> 1)};
        return new Sweep(system, ones, new Sweep.LookAhead(2, 2, 0), damping, Progress.NONE).apply(system.data());
    }

    private static Damping byNoise(StepSystem system) {
        double[][] noise = LocalRegularisation.noise(system.targets(), Optional.of(SHARE / Math.sqrt(3)));
        return (window, heights, step) -> misfit(window.pick(noise));
    }

    /** The paper's level: the error of the data, plus that which the earlier steps hand on. */
    private static Damping oracle(StepSystem system) {
        double[] truth = Systems.middles(system.steps(), STEP, VolterraTest::peaks);
        double[] error = Samples.plus(system.data()[0], -1, PEAKS.data()[0]);
        return (window, heights, step) -> {
            double[] missed = Samples.plus(truth, -1, heights);
            Arrays.fill(missed, step, missed.length, 0);
            return misfit(window.pick(
                    new double[][] {Samples.plus(error, 1, system.influence().response(0, missed))}));
        };
    }

    private static Damping.Setting misfit(double[] errors) {
        return new Damping.Misfit(Samples.dot(errors, errors));
    }

    @Test
    void theLookAheadIsFoundFromTheData() {
        double error = Trials.median(21, random -> {
            InverseProblem problem =
                    Systems.kernel("t", TIMES, noisyPeaks(random).targets().values());
            return Trials.relativeError(
                    Systems.middles(32, STEP, VolterraTest::peaks),
                    Systems.steps(Trials.solve(new LocalRegularisation(), problem, RELATIVE)));
        });
        assertAtMost(0.55, FIGURES.row("Two peaks, γ and μ from the data", PublishedFigures.NONE, error));
    }

    @Test
    void theHeatKernelNeedsALongerLookAhead() {
        double[] truth = Systems.middles(50, 0.02, Systems::surface);
        StepSystem system = Systems.of(Systems.HALF_SPACE, Cases.times(55, 0.02), Systems::buried);
        double exact = Samples.rmsDistance(truth, Arrays.copyOf(Systems.sweep(system, 2, "rule=none"), 50));
        assertAtMost(0.015, FIGURES.row("Half-space, exact data, γ = 2, RMS", PublishedFigures.NONE, exact));
        double noise = 0.001 * Samples.peak(system.targets().values());
        double noisy = Trials.median(
                200,
                random -> Samples.rmsDistance(
                        truth, Systems.sweep(Systems.noisy(system, noise, random), 4, "rule=none")));
        assertAtMost(0.09, FIGURES.row("Half-space, δ = 0.001, γ = 4, median RMS", PublishedFigures.NONE, noisy));

        InverseProblem problem = Systems.kernel(
                Systems.HALF_SPACE, system.targets().times(), system.targets().values());
        SolverException failure = assertThrows(
                SolverException.class,
                () -> Trials.solve(new LocalRegularisation(), problem, "look-ahead=1 rule=none"));
        assertTrue(failure.getMessage().contains("diverges"));
    }

    @Test
    void aLineOverTheLookAheadFollowsARampFromTheStart() {
        StepSystem system = Systems.of("1", TIMES, time -> time * time / 2);
        double[] truth = Systems.middles(36, STEP, time -> time);
        assertArrayEquals(truth, Systems.sweep(system, 6, "rule=none degree=1"), 1e-10);
        assertTrue(Samples.distance(truth, Systems.sweep(system, 6, "rule=none")) > STEP);
    }

    @Test
    void theLookAheadMayShrinkTowardsTheEnd() {
        StepSystem system = Systems.of("1", TIMES, time -> time);
        assertArrayEquals(
                Systems.middles(42, STEP, time -> 1), Systems.sweep(system, 6, "rule=none final-look-ahead=0"), 1e-10);
    }

    /** The kernel s² of a capillary viscometer is no convolution, and here the readings are unevenly spaced too. */
    @Test
    void bothMethodsTakeAKernelThatChanges() {
        double[] times = Samples.of(Cases.times(61, 1.0 / 60), share -> 2 * Math.pow(share, 0.8));
        double[] output = Trials.noisy(
                Samples.of(times, time -> Math.pow(time, 3) / 3 + Math.pow(time, 4) / 4), 1e-4, new Random(1));
        for (InverseMethod method : List.of(new LocalRegularisation(), new StepCollocation())) {
            double[] input = Trials.dataset(Trials.solve(method, Systems.kernel("s^2", times, output), ""), "input")
                    .values()
                    .estimate();
            assertArrayEquals(
                    Arrays.copyOfRange(Samples.of(times, time -> 1 + time), 15, 55),
                    Arrays.copyOfRange(input, 15, 55),
                    0.05);
        }
    }
}
