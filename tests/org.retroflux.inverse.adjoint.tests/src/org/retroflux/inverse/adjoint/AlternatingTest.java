package org.retroflux.inverse.adjoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Option;
import org.retroflux.inverse.adjoint.CoefficientAndFlux.Errors;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** A coefficient and a flux together, by alternating conjugate gradients and without derivatives. */
class AlternatingTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("conjugate-gradients");

    /** The cells along a side in the runs of many iterations. */
    int cells() {
        return 8;
    }

    /** The draws of the noise that a median is taken over. */
    int draws() {
        return 1;
    }

    private Errors row(String figure, Errors ours) {
        if (cells() == 8) {
            FIGURES.row("Errors of γ and Q, " + figure, "lost", ours.text());
        } else {
            System.out.println(figure + ": " + ours.text());
        }
        return ours;
    }

    private static double fieldError(int cells) {
        String elements = CoefficientAndFlux.body(cells)
                + CoefficientAndFlux.THIRD.hidden()
                + """
                <boundary name="open" flux="%s"/>
                <scan name="all" x="0 to 1 by %2$s" y="0 to 1 by %2$s"/>
                """.formatted(CoefficientAndFlux.SLOPE, 1.0 / cells);
        Experiment square = Experiment.of(elements);
        double[] exact = square.readings((at, time) ->
                time * (at.getX() * Math.cos(2 * Math.PI * at.getY()) + at.getY() * Math.cos(2 * Math.PI * at.getX())));
        UnaryOperator<double[]> atTheEnd = all -> IntStream.range(0, all.length / 21)
                .mapToDouble(s -> all[21 * s + 20])
                .toArray();
        return Experiment.relativeError(atTheEnd.apply(Experiment.simulate(elements)), atTheEnd.apply(exact));
    }

    @Test
    void theModelConvergesAtSecondOrder() {
        double fine = fieldError(32);
        assertTrue(fine < 0.01, "error " + fine);
        assertEquals(4, fieldError(16) / fine, 0.5);
    }

    @Test
    void bothGradientsMatchCentralDifferences() {
        Experiment square = CoefficientAndFlux.FIRST.experiment(16);
        Fit fit = new Fit(square.with(CoefficientAndFlux.FIRST.readings(16)), Progress.NONE);
        double[] gradient =
                fit.start().derivative().transposeTimes().apply(fit.start().values());
        for (ParameterBlock block : fit.model().blocks()) {
            double[] direction = new double[gradient.length];
            System.arraycopy(Samples.of(square.times(), Math::cos), 0, direction, block.offset(), block.size());
            double[] costs = Samples.of(new double[] {-1e-4, 1e-4}, step -> {
                double[] misses = fit.at(Samples.plus(fit.guess(), step, direction))
                        .orElseThrow()
                        .values();
                return Samples.dot(misses, misses) / 2;
            });
            assertEquals(1, (costs[1] - costs[0]) / 2e-4 / Samples.dot(gradient, direction), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource
    void recoversBothFromExactReadings(CoefficientAndFlux example) {
        Errors ours = row(Option.word(example) + " example, no noise", example.exact(cells()));
        assertTrue(ours.coefficient() <= 0.04 && ours.flux() <= 0.01, ours.toString());
    }

    @ParameterizedTest
    @EnumSource
    void recoversBothAtOnePercentOfNoise(CoefficientAndFlux example) {
        Errors ours = row(Option.word(example) + " example, 1 % noise", example.noisy(cells(), 0.01, draws()));
        assertTrue(ours.coefficient() <= 0.05 && ours.flux() <= 0.03, ours.toString());
    }

    @Test
    void theFluxSuffersWithTheNoise() {
        Errors three = row("first example, 3 % noise", CoefficientAndFlux.FIRST.noisy(cells(), 0.03, draws()));
        Errors five = row("first example, 5 % noise", CoefficientAndFlux.FIRST.noisy(cells(), 0.05, draws()));
        for (Errors ours : List.of(three, five)) {
            assertTrue(ours.coefficient() <= 0.08 && ours.flux() <= 0.05, ours.toString());
        }
        assertTrue(five.flux() > three.flux());
    }

    @Test
    void aSearchWithoutDerivativesFindsThemToo() {
        CoefficientAndFlux example = CoefficientAndFlux.FIRST;
        Errors ours = row(
                "first example, no noise, BOBYQA on five knots",
                example.errors(example.experiment(cells())
                        .solve("derivative-free", example.readings(cells()), "knots=5", Experiment.AS_STATED)));
        assertTrue(ours.coefficient() <= 0.04 && ours.flux() <= 0.01, ours.toString());
    }
}
