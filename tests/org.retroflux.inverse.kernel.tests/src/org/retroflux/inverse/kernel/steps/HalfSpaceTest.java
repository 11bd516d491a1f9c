package org.retroflux.inverse.kernel.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The example of Damirchi, Yazdanian, Shamami and Hasanpour. */
class HalfSpaceTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("step-responses");
    private static final String GCV = "penalty=size rule=gcv";

    private static StepSystem system(int steps) {
        return Systems.of(Systems.HALF_SPACE, Cases.times(steps + 1, 1.0 / steps), Systems::buried);
    }

    /** The paper's measure, which divides the norm by n + 1 and takes a step for the value at its end. */
    private static double error(double[] steps) {
        int count = steps.length;
        double[] truth = Samples.of(Cases.times(count, 1.0 / count), time -> Systems.surface(time + 1.0 / count));
        return Samples.rmsDistance(truth, steps) * Math.sqrt(count) / (count + 1);
    }

    @ParameterizedTest
    @CsvSource({"5, 10.7130, 1e-4", "10, 9.4538e4, 1e-4", "15, 8.6240e12, 1e-2"})
    void theMatrixHasThePublishedCondition(int steps, String published, double tolerance) {
        double condition = Svd.of(DuhamelMatrix.of(system(steps)).matrix()).condition();
        FIGURES.row("Half-space, condition of A, n = " + steps, published, PublishedFigures.number(condition, 5));
        assertEquals(1, condition / Double.parseDouble(published), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5799", "10, 0.5146", "15, 0.2807", "20, 0.1734", "35, 0.0607", "50, 0.0366"})
    void crossValidationDoesAsWellAsPublishedOnExactData(int steps, String published) {
        assertAtMost(
                Double.parseDouble(published),
                FIGURES.row(
                        "Half-space, exact data, GCV, n = " + steps,
                        published,
                        error(Systems.collocate(system(steps), GCV))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.13e-9", "2.109e-6"})
    void soDoThePublishedWeights(String weight) {
        assertAtMost(
                0.0367,
                FIGURES.row(
                        "Half-space, exact data, λ = " + weight,
                        "0.0366",
                        error(Systems.collocate(system(50), "penalty=size weight=" + weight))));
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0.0399", "0.005, 0.0463", "0.01, 0.0617"})
    void noisyDataDoAsWellAsPublished(double share, String published) {
        StepSystem exact = system(50);
        double noise = share * Samples.peak(exact.targets().values());
        for (String settings : List.of(GCV, "penalty=size rule=discrepancy", "penalty=sobolev", "")) {
            double median = Trials.median(
                    settings.equals(GCV) ? 101 : 21,
                    random -> error(Systems.collocate(Systems.noisy(exact, noise, random), settings)));
            FIGURES.row(
                    "Half-space, δ = " + share + ", median, "
                            + (settings.isEmpty() ? "defaults" : "`" + settings + "`"),
                    settings.equals(GCV) ? published : PublishedFigures.NONE,
                    median);
            assertAtMost(Double.parseDouble(published), median);
        }
    }

    @Test
    void theCornerOfTheLCurveIsNoFalseOne() {
        StepSystem exact = system(50);
        double noise = 0.01 * Samples.peak(exact.targets().values());
        double median = Trials.median(
                21,
                random -> error(Systems.collocate(Systems.noisy(exact, noise, random), "penalty=size rule=l-curve")));
        assertAtMost(0.08, FIGURES.row("Half-space, δ = 0.01, median, `penalty=size rule=l-curve`", "0.0617", median));
    }

    @Test
    void aStepStandsForItsMiddle() {
        StepSystem system = system(50);
        double[] truth = Systems.middles(50, 0.02, Systems::surface);
        double[] found = Systems.collocate(system, "penalty=size weight=2.109e-6");
        assertAtMost(0.01, Samples.rmsDistance(Arrays.copyOf(truth, 45), Arrays.copyOf(found, 45)));
        assertAtMost(0.002, Samples.distance(system.influence().response(0, truth), system.data()[0]));
    }

    @Test
    void plainCollocationExplodes() {
        double[] steps = Systems.sweep(system(50), 0, "rule=none");
        assertTrue(
                FIGURES.row("Half-space, exact data, no regularisation, n = 50", "6.58e130 and 9.21e129", error(steps))
                        > 1e100);
    }
}
