package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** The smoother's Tikhonov against the textbook's: a Duhamel matrix from the closed form, and dense algebra. */
class TikhonovTest {
    private static final double STEP = 0.015;
    private static final double NOISE = 2e-3;
    private static final double DEPTH = 0.5;
    private static final double[] TIMES = Cases.times(121, STEP);

    private final Random random = new Random(5);
    private final double[] readings =
            Samples.of(TIMES, time -> UnitSlab.triangle(DEPTH, time) + NOISE * random.nextGaussian());
    private final CaseFile file = Cases.withRecord(
            Cases.UNIT_SLAB + "<boundary name='front' flux='unknown'/><sensor name='a' depth='0.5' noise='0.002'/>",
            TIMES,
            "a",
            readings);

    /** The response, over the noise, to a flux that is 1 at one time and 0 at the others. */
    private static RealMatrix duhamel() {
        double[] ramp = Samples.of(TIMES, time -> UnitSlab.ramp(DEPTH, time) / STEP);
        RealMatrix matrix = MatrixUtils.createRealMatrix(TIMES.length, TIMES.length);
        for (int k = 1; k < TIMES.length; k++) {
            matrix.setEntry(k, 0, UnitSlab.step(DEPTH, TIMES[k]) - ramp[k] + ramp[k - 1]);
            for (int j = 1; j <= k; j++) {
                matrix.setEntry(k, j, ramp[k - j + 1] - 2 * ramp[k - j] + ramp[Math.max(k - j - 1, 0)]);
            }
        }
        return matrix.scalarMultiply(1 / NOISE);
    }

    private static RealMatrix derivative(int order) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(TIMES.length);
        for (int i = 0; i < order; i++) {
            int last = matrix.getRowDimension() - 1;
            matrix = matrix.getSubMatrix(1, last, 0, TIMES.length - 1)
                    .subtract(matrix.getSubMatrix(0, last - 1, 0, TIMES.length - 1))
                    .scalarMultiply(1 / STEP);
        }
        return matrix;
    }

    private record Dense(double[] flux, double[] deviation, double misfit, double gcv) {}

    private Dense dense(int order, double weight) {
        RealMatrix design = duhamel();
        RealMatrix normal = design.transposeMultiply(design);
        RealMatrix penalty =
                derivative(order).transposeMultiply(derivative(order)).scalarMultiply(weight * STEP);
        RealMatrix covariance =
                new LUDecomposition(normal.add(penalty), 0).getSolver().getInverse();
        RealVector data = MatrixUtils.createRealVector(readings).mapDivide(NOISE);
        RealVector flux = covariance.operate(design.preMultiply(data));
        double misfit = Math.pow(design.operate(flux).getDistance(data), 2);
        double[] deviation = new double[TIMES.length];
        Arrays.setAll(deviation, k -> Math.sqrt(covariance.getEntry(k, k)));
        double redundancy = TIMES.length - covariance.multiply(normal).getTrace();
        return new Dense(flux.toArray(), deviation, misfit, TIMES.length * misfit / (redundancy * redundancy));
    }

    private static double weight(Result result) {
        return (Double) result.chosen().stream()
                .filter(fact -> fact.name().equals("weight"))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @CsvSource({"0, 2000", "1, 60", "2, 0.5"})
    void aGivenWeightGivesTheDenseEstimateAndBand(int order, double weight) {
        Result result = Runs.tikhonov(file, Map.of("order", "" + order, "weight", "" + weight));
        Band band = Runs.history(result, Measure.FLUX).values();
        Dense dense = dense(order, weight);
        for (int k = 0; k < TIMES.length; k++) {
            // The mesh may be off by a quarter of the noise, so the two agree only to a share of the band.
            double deviation = dense.deviation()[k];
            assertEquals(dense.flux()[k], band.estimate()[k], 0.1 * deviation);
            assertEquals(deviation, (band.upper()[k] - band.estimate()[k]) / Band.COVERAGE_FACTOR, 0.02 * deviation);
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "1", "2"})
    void gcvTakesTheLeastScoreAndDiscrepancyLeavesTheNoise(int order) {
        double byGcv = weight(Runs.tikhonov(file, Map.of("order", "" + order)));
        double least = dense(order, byGcv).gcv();
        assertTrue(least < dense(order, byGcv * 1.5).gcv()
                && least < dense(order, byGcv / 1.5).gcv());
        double byDiscrepancy = weight(Runs.tikhonov(file, Map.of("order", "" + order, "rule", "discrepancy")));
        assertEquals(TIMES.length, dense(order, byDiscrepancy).misfit(), 0.04 * TIMES.length);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.06", "1, 0.02", "2, 0.03"})
    void theCornerOfTheLCurveGivesAFairEstimate(int order, double error) {
        Result result = Runs.tikhonov(file, Map.of("order", "" + order, "rule", "l-curve"));
        assertEquals(List.of(), result.warnings());
        double[] flux = Runs.history(result, Measure.FLUX).values().estimate();
        assertEquals(0, Samples.rmsDistance(Samples.of(TIMES, UnitSlab::triangleFlux), flux), error);
    }

    @Test
    void aPointOfTheGcvCurveCanBeSolvedFor() {
        Diagnostic curve = Runs.tikhonov(file, Map.of()).diagnostics().get(1);
        int picked = curve.chosen() + 5;
        Diagnostic.Choice choice = curve.choice().orElseThrow();
        assertEquals(dense(1, choice.values()[picked]).gcv(), curve.y().values()[picked], 0.02);
        Result again = Runs.tikhonov(file, Map.of(choice.option(), "" + choice.values()[picked]));
        assertEquals(picked, again.diagnostics().get(1).chosen());
    }

    @Test
    void aStatedNoiseThatNoWeightCanReachIsReported() {
        Result result = Runs.tikhonov(file.with("a.noise", "0.5"), Map.of("rule", "discrepancy"));
        assertTrue(Runs.warnings(result).contains("weight-at-limit"));
    }
}
