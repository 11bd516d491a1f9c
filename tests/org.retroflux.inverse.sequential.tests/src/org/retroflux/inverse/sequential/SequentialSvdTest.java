package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.testing.PublishedFigures;

class SequentialSvdTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("function-specification");
    private static final double NOISE = 1e-3;
    private static final HollowCylinder TRIANGLE =
            new HollowCylinder(HollowCylinder.LINEAR, HollowCylinder.Pulse.TRIANGLE, 0.05);
    private static final HollowCylinder RECTANGLE =
            new HollowCylinder(HollowCylinder.LINEAR, HollowCylinder.Pulse.UNEVEN_RECTANGLE, 0.1);

    private static double check(String figure, double published, double share, double ours) {
        assertEquals(
                published, FIGURES.row("Tube: " + figure, String.valueOf(published), ours), share * published, figure);
        return ours;
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1, 2, 2.4265, 0.015",
        "0.1, 2, 2, 3.3311, 0.015",
        "0.1, 2, 3, 3.4690, 0.015",
        "0.1, 2, 4, 5.6500, 0.015",
        "0.1, 3, 3, 4.2625, 0.015",
        "0.1, 3, 4, 5.7797, 0.015",
        "0.05, 3, 6, 24.86, 0.03",
        "0.025, 7, 3, 3.05, 0.03"
    })
    void conditionNumbers(double step, int futureSteps, int rank, double published, double share) {
        Setup setup = HollowCylinder.blank(step);
        double[] values = ((TruncatedFit) new Sweep(setup, new Truncation(futureSteps, 1), Progress.NONE).fit())
                .pulses()
                .singularValues();
        check(
                "λ₁/λₚ for Δt = " + step + ", r = " + futureSteps + ", p = " + rank,
                published,
                share,
                values[0] / values[rank - 1]);
    }

    @Test
    void exactReadingsOfTheTriangle() {
        assertEquals(0.051, FIGURES.row("Tube: peak rise under the triangle", "0.051", TRIANGLE.peakRise()), 0.001);
        check("S without noise, held, r = 2", 0.0036, 0.15, TRIANGLE.error(new Holding(2), 0, 0));
        check("S without noise, SVD, p = 1, r = 2", 0.0104, 0.15, TRIANGLE.error(new Truncation(2, 1), 0, 0));
        assertTrue(FIGURES.row(
                        "Tube: S without noise, held, r = 1 (unstable)", "6.63", TRIANGLE.error(new Holding(1), 0, 0))
                > 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0337, 0.0237", "1 + T, 0.0346, 0.0245"})
    void theSvdBeatsHeldValuesOnTheNoisyTriangle(String conductivity, double held, double truncated) {
        HollowCylinder tube = conductivity.equals(HollowCylinder.LINEAR)
                ? TRIANGLE
                : new HollowCylinder(conductivity, HollowCylinder.Pulse.TRIANGLE, 0.05);
        String figure = "median S, triangle, k = " + conductivity;
        assertTrue(check(figure + ", held, r = 4", held, 0.2, tube.medianError(setup -> new Holding(4), NOISE))
                > check(
                        figure + ", SVD, p = 1, r = 3",
                        truncated,
                        0.2,
                        tube.medianError(setup -> new Truncation(3, 1), NOISE)));
    }

    @Test
    void anUnevenFluxNeedsThreeSingularValues() {
        double best = check(
                "median S, uneven rectangle, SVD, p = 3, r = 2",
                0.0694,
                0.2,
                RECTANGLE.medianError(setup -> new Truncation(2, 3), NOISE));
        for (int[] other : new int[][] {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {3, 3}, {4, 2}, {4, 3}}) {
            double error = RECTANGLE.medianError(setup -> new Truncation(other[1], other[0]), NOISE);
            assertTrue(error > (other[0] == 1 ? 0.2 : best), Arrays.toString(other) + " gives " + error);
        }
    }

    @Test
    void atFullRankOneFutureStepIsFunctionSpecification() {
        Setup setup = RECTANGLE.setup(NOISE, 0);
        double[][] held = new Sweep(setup, new Holding(1), Progress.NONE).steps();
        double[][] truncated = new Sweep(setup, new Truncation(1, 2), Progress.NONE).steps();
        assertArrayEquals(held[0], truncated[0], 1e-8);
        assertArrayEquals(held[1], truncated[1], 1e-8);
    }

    /** The published pairs were picked by their true error; the twin must come within half as much again. */
    @Test
    void theTwinChoosesNearlyAsWellAsTheTruth() {
        Function<Setup, Rule> byTwin =
                setup -> new Twin(Pilot.sweep(setup, Optional.empty(), Progress.NONE), Progress.NONE)
                        .best(Optional.empty(), Optional.empty(), Progress.NONE);
        check("median S, triangle, SVD with p and r from the data", 0.0237, 0.5, TRIANGLE.medianError(byTwin, NOISE));
        check(
                "median S, uneven rectangle, SVD with p and r from the data",
                0.0694,
                0.5,
                RECTANGLE.medianError(byTwin, NOISE));
    }
}
