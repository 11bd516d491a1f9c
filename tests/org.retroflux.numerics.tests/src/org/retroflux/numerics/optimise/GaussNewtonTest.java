package org.retroflux.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.numerics.optimise.GaussNewton.Misses;
import org.retroflux.numerics.optimise.GaussNewton.Problem;
import org.retroflux.numerics.optimise.GaussNewton.Safeguard;

class GaussNewtonTest {
    /** Rosenbrock's valley, with no solution where the first full step lands. */
    private static Optional<Misses> valley(double[] x) {
        return x[1] < -1
                ? Optional.empty()
                : Optional.of(Misses.of(new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]}, () ->
                        new double[][] {{-20 * x[0], 10}, {-1, 0}}));
    }

    private static GaussNewton solved(Problem problem, Safeguard safeguard, double... start) {
        GaussNewton search = new GaussNewton(problem, start, safeguard);
        assertEquals(Descent.Stop.MINIMUM, search.run(-1, 1e-9, 100, iterate -> {}));
        return search;
    }

    @ParameterizedTest
    @EnumSource
    void followsACurvedValley(Safeguard safeguard) {
        Problem problem = Problem.unbounded(GaussNewtonTest::valley, 0, 2);
        assertArrayEquals(
                new double[] {1, 1}, solved(problem, safeguard, -1.2, 1).point(), 1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtABound(Safeguard safeguard) {
        Problem problem = new Problem(GaussNewtonTest::valley, 0, new double[] {-5, -5}, new double[] {0.5, 5});
        assertArrayEquals(
                new double[] {0.5, 0.25}, solved(problem, safeguard, -1.2, 1).point(), 1e-6);
    }

    private static Optional<Misses> sum(double[] x) {
        return Optional.of(Misses.of(new double[] {x[0] + x[1] - 3}, () -> new double[][] {{1, 1}}));
    }

    @Test
    void aRidgeIsAGaussianPrior() {
        Problem problem = Problem.unbounded(GaussNewtonTest::sum, 1, 2);
        assertEquals(3, new GaussNewton(problem, new double[2], Safeguard.LINE_SEARCH).decrement(), 1e-12);
        GaussNewton search = solved(problem, Safeguard.LINE_SEARCH, 0, 0);
        assertEquals(1, search.iterations());
        assertArrayEquals(new double[] {1, 1}, search.point(), 1e-12);
        assertArrayEquals(new double[] {2.0 / 3, -1.0 / 3}, search.covariance().orElseThrow()[0], 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void fitsWhatItCannotDetermineAndGivesNoCovariance(Safeguard safeguard) {
        GaussNewton search = solved(Problem.unbounded(GaussNewtonTest::sum, 0, 2), safeguard, 0, 0);
        assertEquals(3, search.point()[0] + search.point()[1], 1e-7);
        assertTrue(search.covariance().isEmpty());
    }
}
