package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

class FunctionSpecificationTest {
    private static final String FRONT = Cases.UNIT_SLAB + "<boundary name='front' flux='unknown'/>";
    private static final double[] TIMES = Cases.times(91, 0.02);

    private static double[] noisy(double[] times, DoubleUnaryOperator exact, double noise, long seed) {
        Random random = new Random(seed);
        return Samples.of(times, time -> exact.applyAsDouble(time) + noise * random.nextGaussian());
    }

    private static CaseFile triangle(double[] times, double depth, double noise) {
        return Cases.withRecord(
                FRONT + "<sensor name='a' depth='" + depth + "'/>",
                times,
                "a",
                noisy(times, time -> UnitSlab.triangle(depth, time), noise, 1));
    }

    private static Band flux(Result result) {
        return result.history("front", Measure.FLUX).orElseThrow().values();
    }

    private static double triangleError(Result result) {
        return Samples.rmsDistance(
                Samples.of(result.times(), UnitSlab::triangleFlux), flux(result).estimate());
    }

    /** Beck's own example, by his formula on the exact step response. */
    @Test
    void agreesWithTheTextbookRecurrence() {
        double[] times = Cases.times(31, 0.06);
        int future = 3;
        double[] held = new double[times.length - future];
        for (int k = 0; k < held.length; k++) {
            double sum = 0;
            double squares = 0;
            for (int j = 1; j <= future; j++) {
                double left = UnitSlab.triangle(1, times[k + j]);
                for (int i = 0; i < k; i++) {
                    left -= held[i] * (UnitSlab.step(1, times[k + j - i]) - UnitSlab.step(1, times[k + j - i - 1]));
                }
                sum += left * UnitSlab.step(1, times[j]);
                squares += Math.pow(UnitSlab.step(1, times[j]), 2);
            }
            held[k] = sum / squares;
        }
        double[] found = flux(Beck.solve(triangle(times, 1, 0), future)).estimate();
        for (int k = 1; k < held.length; k++) {
            assertEquals((held[k - 1] + held[k]) / 2, found[k], 1e-3);
        }
    }

    /** A shift by half a step would be off by 0.01 along the whole ramp. */
    @Test
    void aRampIsNotShifted() {
        double[] found = flux(Beck.solve(triangle(TIMES, 0.02, 0), 1)).estimate();
        assertArrayEquals(Arrays.copyOfRange(TIMES, 10, 28), Arrays.copyOfRange(found, 10, 28), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 3e-4", "0.2, 5e-3", "1, 1e-3"})
    void theAutomaticChoiceIsNearTheBest(double depth, double noise) {
        CaseFile file = triangle(TIMES, depth, noise);
        double best = IntStream.of(depth < 1 ? new int[] {1, 2, 3, 4, 6, 8} : new int[] {6, 8, 10, 12, 16})
                .mapToDouble(steps -> triangleError(Beck.solve(file, steps)))
                .min()
                .orElseThrow();
        assertEquals(best, triangleError(Beck.solve(file, "auto")), 0.4 * best);
    }

    @Test
    void theBandOfAConstantFluxCoversItOverManyDraws() {
        int inside = 0;
        double width = 0;
        double squares = 0;
        for (int seed = 0; seed < 10; seed++) {
            double[] readings = noisy(TIMES, time -> UnitSlab.step(0.2, time), 3e-3, seed);
            Band band = flux(
                    Beck.solve(Cases.withRecord(FRONT + "<sensor name='a' depth='0.2'/>", TIMES, "a", readings), 4));
            for (int k = 5; k < 85; k++) {
                inside += band.lower()[k] <= 1 && 1 <= band.upper()[k] ? 1 : 0;
                width += (band.upper()[k] - band.lower()[k]) / 2 / 800;
                squares += Math.pow(band.estimate()[k] - 1, 2) / 800;
            }
        }
        assertTrue(inside >= 0.92 * 800, inside + " of 800 inside");
        assertEquals(2.2, width / Math.sqrt(squares), 0.4, "half-width over RMS error");
    }

    @Test
    void twoFacesAtOnceAtUnevenTimes() {
        Random random = new Random(2);
        double[] times = Samples.of(TIMES, time -> time == 0 ? 0 : time + 0.012 * (random.nextDouble() - 0.5));
        Result result = Beck.solve(
                Cases.withRecord(
                        FRONT
                                + "<boundary name='back' flux='unknown'/><sensor name='a' depth='0.2'/><sensor name='b' depth='0.9'/>",
                        times,
                        "a,b",
                        noisy(times, time -> UnitSlab.triangle(0.2, time) - 0.3 * UnitSlab.step(0.8, time), 3e-4, 1),
                        noisy(times, time -> UnitSlab.triangle(0.9, time) - 0.3 * UnitSlab.step(0.1, time), 3e-4, 2)),
                "auto");
        assertEquals(0, triangleError(result), 0.012);
        double[] back =
                result.history("back", Measure.FLUX).orElseThrow().values().estimate();
        assertEquals(0, Samples.rmsDistance(Samples.of(times, time -> -0.3), back), 0.006);
    }

    @Test
    void aNoisySensorCountsForLess() {
        Result both = Beck.solve(
                Cases.withRecord(
                        FRONT + "<sensor name='a' depth='0.2'/><sensor name='b' depth='0.1'/>",
                        TIMES,
                        "a,b",
                        noisy(TIMES, time -> UnitSlab.triangle(0.2, time), 3e-4, 1),
                        noisy(TIMES, time -> UnitSlab.triangle(0.1, time), 0.05, 2)),
                2);
        assertEquals(triangleError(Beck.solve(triangle(TIMES, 0.2, 3e-4), 2)), triangleError(both), 5e-4);
    }

    /** With k = ρc = 1 + T/2 the closed form carries over, and h follows from its flux and surface temperature. */
    @Test
    void aCoefficientInANonlinearBody() {
        DoubleUnaryOperator fromPotential = potential -> 2 * (Math.sqrt(1 + potential) - 1);
        Result result = Beck.solve(
                Cases.withRecord(
                        """
                        <slab><layer material="varying" thickness="1"/></slab>
                        <material name="varying" conductivity="1 + T/2" density="1 + T/2" specificHeat="1"/>
                        <initial temperature="0"/>
                        <boundary name="front" htc="unknown" fluidTemperature="2"/>
                        <sensor name="a" depth="0.2"/>""",
                        TIMES,
                        "a",
                        noisy(TIMES, time -> fromPotential.applyAsDouble(UnitSlab.triangle(0.2, time)), 3e-4, 1)),
                "auto");
        double[] exact = Samples.of(
                TIMES,
                time -> UnitSlab.triangleFlux(time) / (2 - fromPotential.applyAsDouble(UnitSlab.triangle(0, time))));
        double[] found =
                result.history("front", Measure.HTC).orElseThrow().values().estimate();
        assertEquals(0, Samples.rmsDistance(exact, found), 0.02 * Samples.peak(exact));
    }

    @Test
    void tooFewFutureStepsAreCalledOut() {
        CaseFile file = triangle(TIMES, 1, 5e-3);
        assertTrue(assertThrows(SolverException.class, () -> Beck.solve(file, 1))
                .getMessage()
                .contains("try more"));
        assertTrue(Beck.solve(file, 5).warnings().stream()
                .anyMatch(warning -> warning.code().equals("mostly-noise")));
    }

    @Test
    void oneSensorCannotSettleTwoUnknowns() {
        double[] readings = Samples.of(TIMES, time -> UnitSlab.step(0.2, time));
        CaseFile file = Cases.withRecord(
                FRONT + "<boundary name='back' flux='unknown'/><sensor name='a' depth='0.2'/>", TIMES, "a", readings);
        assertTrue(assertThrows(InputException.class, () -> Beck.solve(file, 3))
                .getMessage()
                .contains("a sensor for each"));
    }
}
