package org.retroflux.inverse.bayes.chaos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.fem.Mesh;
import org.retroflux.inverse.bayes.Quantiles;
import org.retroflux.inverse.bayes.chaos.UnitSquare.Example;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.testing.Cases;
import org.retroflux.testing.MappedGrid;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

class PublishedSquareTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("uncertain-inputs");
    private static final int SEEDS = 20;

    private static double median(double[] values) {
        return Quantiles.of(Arrays.stream(values).sorted().toArray(), 0.5);
    }

    @Test
    void theStateConvergesAtSecondOrder() {
        double coarse = new UnitSquare(Example.SMOOTH, 30, 1).nodalError();
        assertEquals(0, FIGURES.row("Example 1: error of the state at h = 1/30", PublishedFigures.NONE, coarse), 4e-3);
        assertTrue(coarse >= 3.5 * new UnitSquare(Example.SMOOTH, 60, 1).nodalError());
    }

    @Test
    void theGradientMatchesCentralDifferences() {
        UnitSquare square = new UnitSquare(Example.UNCERTAIN_SLOPE, 10, 3);
        ChaosFit fit = square.fit(square.noisy(square.exactReadings(3), 0.05, 1));
        double[] at = square.truth(0.5);
        double[] change = new Random(1).doubles(at.length, -1e-3, 1e-3).toArray();
        DoubleUnaryOperator cost = step -> Arrays.stream(fit.residual(Samples.plus(at, step, change))
                        .orElseThrow()
                        .values())
                .map(miss -> miss * miss / 2)
                .sum();
        Residual residual = fit.residual(at).orElseThrow();
        double slope = Samples.dot(residual.derivative().transposeTimes().apply(residual.values()), change);
        assertEquals(slope, (cost.applyAsDouble(1) - cost.applyAsDouble(-1)) / 2, 1e-5 * Math.abs(slope));
    }

    @ParameterizedTest
    @CsvSource({
        "SMOOTH, 30, 4, 6, 0.04",
        "KINKED, 30, 4, 6, 0.08",
        "UNCERTAIN_SLOPE, 19, 4, 5, 0.04",
        "RANDOM_FIELD, 20, 3, 3, 0.06"
    })
    void exactReadingsGiveTheCoefficient(Example example, int cells, int degree, int dataDegree, double limit) {
        UnitSquare square = new UnitSquare(example, cells, degree);
        Descent descent = square.descent(square.fit(square.exactReadings(dataDegree)));
        if (example != Example.KINKED) {
            assertEquals(0.7265, square.error(descent.point()), 0.002);
        }
        descent.run(0, 0, 60, iterate -> {});
        double error = FIGURES.row(
                "Example " + (example.ordinal() + 1) + ", exact readings: e after 60 iterations",
                example == Example.KINKED ? "0.0535" : PublishedFigures.NONE,
                square.error(descent.point()));
        assertEquals(0, error, limit);
    }

    /** The best e of so many iterations, e at the noise, and E at the published iteration; for each seed. */
    private static double[][] noisyRuns(Example example, int seeds, int iterations, int published) {
        UnitSquare square = new UnitSquare(example, 30, 4);
        double[][] exact = square.exactReadings(6);
        double[][] found = new double[3][seeds];
        IntStream.range(0, seeds).forEach(seed -> {
            double[][] noisy = square.noisy(exact, 0.05, seed);
            double noise = square.norm(IntStream.range(0, exact.length)
                    .mapToObj(i -> Samples.plus(noisy[i], -1, exact[i]))
                    .toArray(double[][]::new));
            ChaosFit fit = square.fit(noisy);
            List<double[]> iterates = new ArrayList<>();
            square.descent(fit).run(0, 0, iterations, iterate -> iterates.add(iterate.point()));
            ToDoubleFunction<double[]> residual =
                    point -> square.residual(fit.residual(point).orElseThrow().values());
            found[0][seed] = iterates.stream().mapToDouble(square::error).min().orElseThrow();
            found[1][seed] = example != Example.SMOOTH
                    ? Double.NaN
                    : square.error(iterates.stream()
                            .filter(point -> residual.applyAsDouble(point) <= 1.01 * noise)
                            .findFirst()
                            .orElse(iterates.getLast()));
            found[2][seed] = residual.applyAsDouble(iterates.get(Math.min(published, iterates.size() - 1)));
        });
        return found;
    }

    @Test
    void theFirstExampleWithNoiseOf5Percent() {
        double[][] found = noisyRuns(Example.SMOOTH, SEEDS, 30, 10);
        assertEquals(
                0, FIGURES.row("Example 1, 5 % noise: best e, median of 20 records", "0.0453", median(found[0])), 0.12);
        assertEquals(
                0,
                FIGURES.row("The same, stopped at the noise, worst", PublishedFigures.NONE, Samples.peak(found[1])),
                0.18);
        assertEquals(
                0.347, FIGURES.row("The same, E at iteration 10, median", "0.347", median(found[2])), 0.25 * 0.347);
    }

    @Test
    void theSecondExampleWithNoiseOf5Percent() {
        double[][] found = noisyRuns(Example.KINKED, 7, 14, 14);
        FIGURES.row("Example 2, 5 % noise: best e, median of 7 records", "0.0732", median(found[0]));
        assertEquals(
                0.195, FIGURES.row("The same, E at iteration 14, median", "0.195", median(found[2])), 0.25 * 0.195);
    }

    @Test
    void threeTermsCarryTheRandomField() {
        Mesh mesh = new CaseMesh(Cases.of("<mesh file='"
                        + MappedGrid.write(20, 20, false, (s, t) -> new double[] {s, t}) + "' order='linear'/>"))
                .mesh(0);
        double[] shares = new RandomField(mesh, mesh.regions(), 5, 3).shares();
        assertArrayEquals(new double[] {0.9825, 0.0074, 0.0074}, shares, 5e-4);
        FIGURES.row(
                "Example 4: share of the variance in three terms, %",
                "over 99.9", PublishedFigures.number(100 * Arrays.stream(shares).sum(), 4));
        assertEquals(0.6019072302, RandomField.whittle(1), 1e-9);
    }
}
