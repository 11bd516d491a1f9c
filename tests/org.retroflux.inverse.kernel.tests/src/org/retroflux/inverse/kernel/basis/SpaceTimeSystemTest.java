package org.retroflux.inverse.kernel.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.numerics.regularisation.RegularisedFit;
import org.retroflux.numerics.regularisation.RegularisedSystem;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.numerics.regularisation.WeightScan;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The paper's two rods, with exact second derivatives and with noise on the right-hand side, as it has them. */
class SpaceTimeSystemTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("source-profile");
    private static final double[] PLACES = Cases.times(21, 0.05);

    /** u = e^(growth·t)·shape(x), with the source 2·e^(growth·t)·shape(x). */
    private enum Rod {
        FIRST(2, 0.6, x -> x, 0),
        SECOND(1, 0.3, Math::sin, -1);

        private final double growth;
        private final DoubleUnaryOperator shape;
        private final HeatedBlock block;

        Rod(double growth, double end, DoubleUnaryOperator shape, double curvature) {
            this.growth = growth;
            this.shape = shape;
            block = new HeatedBlock(
                    new double[] {1, end},
                    1,
                    time -> Math.exp(growth * time),
                    point -> HeatedBlock.Condition.held(state(point)),
                    point -> curvature * state(new double[] {point[0], end}));
        }

        double state(double[] point) {
            return Math.exp(growth * point[1]) * shape.applyAsDouble(point[0]);
        }

        double error(SpaceTimeSystem system, double[] weights) {
            return Trials.relativeError(
                    Samples.of(PLACES, x -> 2 * shape.applyAsDouble(x)),
                    Samples.of(PLACES, x -> system.source(weights, new double[] {x})));
        }
    }

    private static double[] unregularised(SpaceTimeSystem system) {
        return RegularisedSystem.of(system.matrix(Progress.NONE))
                .fit(system.data())
                .solution(0);
    }

    @Test
    void theSplineHasItsDerivatives() {
        Spline spline = new Spline(new double[] {0.4, 0.9}, new double[] {0.1, 0.5});
        assertArrayEquals(
                new double[] {-0.043, -0.177, -0.402},
                new double[] {spline.value(), spline.slope(1), spline.laplacian()},
                0.001);
    }

    @ParameterizedTest
    @CsvSource({
        "FIRST, 6, 5, 0.03",
        "FIRST, 11, 11, 0.008",
        "FIRST, 15, 15, 0.005",
        "SECOND, 9, 5, 0.05",
        "SECOND, 15, 15, 0.008"
    })
    void exactDataGiveTheSource(Rod rod, int nodes, int times, double limit) {
        SpaceTimeSystem system = new SpaceTimeSystem(rod.block, new int[] {nodes, times});
        assertAtMost(
                limit,
                FIGURES.row(
                        "Example " + (rod.ordinal() + 1) + ", " + nodes + " × " + times + " nodes, exact, error of f",
                        "lost",
                        rod.error(system, unregularised(system))));
    }

    @Test
    void theStateIsFoundToo() {
        assertEquals(
                9.95e4,
                Svd.of(new SpaceTimeSystem(Rod.FIRST.block, new int[] {6, 5}).matrix(Progress.NONE))
                        .condition(),
                995);
        SpaceTimeSystem system = new SpaceTimeSystem(Rod.FIRST.block, new int[] {11, 11});
        double[] weights = unregularised(system);
        List<double[]> points = Lattice.of(Rod.FIRST.block.extents(), new int[] {21, 21}, 0);
        assertAtMost(
                0.002,
                Trials.relativeError(
                        points.stream().mapToDouble(Rod.FIRST::state).toArray(),
                        points.stream()
                                .mapToDouble(point -> system.state(weights, point))
                                .toArray()));
    }

    @ParameterizedTest
    @CsvSource({"FIRST, 6, 0.001, 0.07", "FIRST, 6, 0.01, 0.07", "SECOND, 9, 0.01, 0.10", "SECOND, 9, 0.1, 0.45"})
    void crossValidationHoldsTheNoiseDown(Rod rod, int nodes, double noise, double limit) {
        SpaceTimeSystem system = new SpaceTimeSystem(rod.block, new int[] {nodes, 5});
        RegularisedSystem modes = RegularisedSystem.of(system.matrix(Progress.NONE));
        double[] errors = Trials.draws(100, random -> {
            RegularisedFit fit = modes.fit(Trials.noisy(system.data(), noise, random));
            WeightScan scan = RadialBasisSource.scan(fit);
            return rod.error(system, fit.solution(scan.weight(scan.crossValidation())));
        });
        FIGURES.row(
                "Example " + (rod.ordinal() + 1) + ", " + nodes + " × 5 nodes, noise " + noise
                        + ", median and worst of 100",
                "lost",
                PublishedFigures.number(errors[50], 3) + " and " + PublishedFigures.number(errors[99], 3));
        assertAtMost(limit, errors[50]);
        if (rod == Rod.FIRST) {
            assertAtMost(0.15, errors[99]);
        }
    }
}
