package org.retroflux.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.retroflux.numerics.optimise.Descent.Stop;
import org.retroflux.numerics.optimise.NonlinearDescent.Conjugacy;

class DescentTest {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final UnaryOperator<double[]> GAINS = x -> new double[] {x[0], 0.1 * x[1], 0.01 * x[2]};

    /** The misses of diag(1, 0.1, 0.01)·x from (1, 1, 1), at x = 0. */
    private static final Residual DIAGONAL = new Residual(new double[] {-1, -1, -1}, new LinearMap(GAINS, GAINS));

    @Test
    void reachesTikhonovsSolutionInAsManyStepsAsThereAreUnknowns() {
        Descent descent = new LinearDescent(
                DIAGONAL, Metric.weighted(new double[] {1, 2, 3}, 0.01, new double[] {0, 0, 5}), new double[3]);
        assertEquals(Stop.MINIMUM, descent.run(0, 1e-10, 3, step -> {}));
        assertArrayEquals(new double[] {1 / 1.01, 0.1 / 0.03, 0.16 / 0.0301}, descent.point(), 1e-9);
    }

    @Test
    void stopsAtTheFirstMisfitWithinTheDiscrepancy() {
        Descent descent = new LinearDescent(DIAGONAL, Metric.weighted(new double[] {1, 1, 1}), new double[3]);
        List<Double> misfits = new ArrayList<>();
        assertEquals(Stop.DISCREPANCY, descent.run(1.1, 0, 9, step -> misfits.add(step.misfit())));
        assertEquals(2, descent.iterations());
        assertTrue(misfits.get(1) > 1.1 && misfits.get(2) <= 1.1, misfits.toString());
    }

    @Test
    void thePerfectPreconditionerNeedsOneStep() {
        Descent descent = new LinearDescent(DIAGONAL, Metric.weighted(new double[] {1, 1e-2, 1e-4}), new double[3]);
        descent.step();
        assertArrayEquals(new double[] {1, 10, 100}, descent.point(), 1e-10);
    }

    /** Rosenbrock's valley. */
    private static Optional<Residual> valley(double[] at) {
        return Optional.of(new Residual(
                new double[] {at[0] - 1, 10 * (at[1] - at[0] * at[0])},
                new LinearMap(x -> new double[] {x[0], 10 * x[1] - 20 * at[0] * x[0]}, y ->
                        new double[] {y[0] - 20 * at[0] * y[1], 10 * y[1]})));
    }

    private static double[] descend(double limit, Conjugacy conjugacy, int[]... groups) {
        Descent descent = new NonlinearDescent(
                new NonlinearDescent.Problem(
                        DescentTest::valley,
                        Metric.weighted(new double[] {1, 1}),
                        new double[] {-FAR, -FAR},
                        new double[] {limit, FAR}),
                new double[] {-2, 1},
                conjugacy,
                groups);
        List<Double> costs = new ArrayList<>();
        descent.run(0, 1e-12, 20_000, step -> costs.add(step.cost()));
        assertEquals(costs.stream().sorted().toList().reversed(), costs);
        return descent.point();
    }

    @Test
    void followsACurvedValleyToItsEndOrToABound() {
        for (Conjugacy conjugacy : Conjugacy.values()) {
            assertArrayEquals(new double[] {1, 1}, descend(FAR, conjugacy), 1e-6);
            assertArrayEquals(new double[] {0.5, 0.25}, descend(0.5, conjugacy), 1e-6);
            assertArrayEquals(new double[] {0.5, 0.25}, descend(0.5, conjugacy, new int[] {1}, new int[] {0}), 1e-6);
        }
    }

    /** The full step for ln x = 0 from x = 9 ends below 0. */
    @Test
    void shortensAStepThatHasNoSolution() {
        Descent descent = new NonlinearDescent(
                new NonlinearDescent.Problem(
                        at -> {
                            UnaryOperator<double[]> slope = x -> new double[] {x[0] / at[0]};
                            return Optional.of(
                                            new Residual(new double[] {Math.log(at[0])}, new LinearMap(slope, slope)))
                                    .filter(residual -> at[0] > 0);
                        },
                        Metric.weighted(new double[] {1}),
                        new double[] {-FAR},
                        new double[] {FAR}),
                new double[] {9},
                Conjugacy.POLAK_RIBIERE);
        assertEquals(Stop.DISCREPANCY, descent.run(1e-9, 0, 20, step -> {}));
        assertEquals(1, descent.point()[0], 2e-9);
    }

    @Test
    void solvesASymmetricSystem() {
        ConjugateGradients.Outcome outcome = ConjugateGradients.solve(
                x -> new double[] {4 * x[0] + x[1], x[0] + 3 * x[1]},
                x -> new double[] {x[0] / 4, x[1] / 3},
                new double[] {1, 2},
                1e-12,
                2);
        assertTrue(outcome.converged());
        assertArrayEquals(new double[] {1.0 / 11, 7.0 / 11}, outcome.solution(), 1e-14);
    }
}
