package org.retroflux.inverse.smoothing.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

class FieldRunTest {
    private static final double[] NO_BUMP = {};

    private static double wave(double x) {
        return 2 + Math.sin(7 * x);
    }

    private static double hill(double x) {
        return Math.max(0, 1 - Math.pow((x - 0.4) / 0.2, 2));
    }

    private static Estimate solve(InverseProblem problem) {
        assertEquals(List.of(), FieldRun.objections(problem));
        Estimate estimate = FieldRun.solve(problem, Progress.NONE);
        assertEquals(StopReason.CONVERGED, estimate.stop());
        return estimate;
    }

    private static double[] along(int nodes, DoubleUnaryOperator truth) {
        return IntStream.range(0, nodes)
                .mapToDouble(i -> truth.applyAsDouble((i + 0.5) / nodes))
                .toArray();
    }

    private static double inside(Band band, double[] truth) {
        return IntStream.range(0, truth.length)
                        .filter(i -> band.lower()[i] <= truth[i] && truth[i] <= band.upper()[i])
                        .count()
                / (double) truth.length;
    }

    private static double halfWidth(Band band) {
        return Samples.rmsDistance(band.upper(), band.lower()) / 2;
    }

    @Test
    void theBandHoldsTheTruthAndIsNoWiderThanItNeeds() {
        double[] truth = along(60, FieldRunTest::wave);
        double inside = 0;
        double width = 0;
        double error = 0;
        double noise = 0;
        for (int seed = 0; seed < 10; seed++) {
            Estimate estimate = solve(Blur.problem(60, -100, 0, FieldRunTest::wave, NO_BUMP, seed));
            Band band = estimate.datasets().getFirst().values();
            inside += inside(band, truth) / 10;
            width += halfWidth(band) / 10;
            error += Samples.rmsDistance(band.estimate(), truth) / 10;
            noise += estimate.noise()[0] / 10;
        }
        assertTrue(inside > 0.9, "inside " + inside);
        assertTrue(error < 0.005 && width < 4 * error, width + " wide for an error of " + error);
        assertEquals(0.005, noise, 0.0005);
    }

    @Test
    void manyNodesAreEstimatedAtKnotsAndADerivedOutputGetsItsBand() {
        Estimate estimate = solve(Blur.problem(700, -100, 0, FieldRunTest::wave, NO_BUMP, 1));
        assertTrue(
                Samples.rmsDistance(estimate.datasets().getFirst().values().estimate(), along(700, FieldRunTest::wave))
                        < 0.006);
        Band mean = estimate.datasets().get(1).values();
        // The mean of the profile is about that of the readings.
        assertEquals(1.96 * 0.005 / Math.sqrt(Blur.SENSORS), halfWidth(mean), 0.0006);
        assertEquals(2 + (1 - Math.cos(7)) / 7, mean.estimate()[0], 2 * halfWidth(mean));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void aPositiveProfileStaysPositiveByItsBoundOrItsLogarithm(double guess) {
        Band band = solve(Blur.problem(60, 0, guess, FieldRunTest::hill, NO_BUMP, 2))
                .datasets()
                .getFirst()
                .values();
        assertTrue(Arrays.stream(band.lower()).allMatch(value -> guess > 0 ? value > 0 : value >= 0));
        double error = Samples.rmsDistance(band.estimate(), along(60, FieldRunTest::hill));
        assertTrue(error < (guess > 0 ? 0.05 : 0.025), "error " + error);
    }

    @Test
    void findsAnObjectBesideAField() {
        Band place = solve(Blur.problem(60, -100, 2, FieldRunTest::wave, new double[] {0.53, 0.8}, 3))
                .datasets()
                .get(2)
                .values();
        assertEquals(0.53, place.estimate()[0], 2 * halfWidth(place));
        assertTrue(halfWidth(place) < 0.002);
    }

    @Test
    void findsAHistoryOfConduction() {
        double[] times = Cases.times(81, 0.02);
        Random random = new Random(4);
        CaseFile file = Cases.withRecord(
                Cases.UNIT_SLAB + "<boundary name='front' flux='unknown'/><sensor name='T' depth='0.3'/>",
                times,
                "T",
                Samples.of(times, t -> UnitSlab.triangle(0.3, t) + 0.001 * random.nextGaussian()));
        Band flux = solve(Retroflux.inverseProblem(Retroflux.read(file)))
                .datasets()
                .getFirst()
                .values();
        double[] truth = Samples.of(times, UnitSlab::triangleFlux);
        assertTrue(Samples.rmsDistance(flux.estimate(), truth) < 0.008);
        assertTrue(inside(flux, truth) > 0.9);
    }

    @Test
    void aCancelledRunGivesItsLastIterate() {
        InverseProblem problem = Blur.problem(60, 0, 0.01, FieldRunTest::wave, NO_BUMP, 5);
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        FieldRun.solve(problem, never);
        assertEquals(
                StopReason.CANCELLED,
                FieldRun.solve(problem, new Cancelling(never.asked() / 2)).stop());
        assertThrows(CancellationException.class, () -> FieldRun.solve(problem, new Cancelling(3)));
    }
}
