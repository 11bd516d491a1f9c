package org.retroflux.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.quantity.ValueSyntaxException;

/**
 * What every method for unknown histories promises with its options left alone. Its test class extends this one. The
 * readings are the closed form for Beck's triangular flux, with noise.
 */
public abstract class InverseMethodContract {
    private static final double[] TIMES = Cases.times(121, 0.015);
    private static final double[] TRUTH = Samples.of(TIMES, UnitSlab::triangleFlux);
    private static final double NOISE = 1e-3;

    /** 4 % of the peak. */
    private static final double RMS_ERROR = 0.024;

    private static final String WORDS = "[a-z0-9]+(-[a-z0-9]+)*";

    /** The id under which the method is contributed. */
    protected abstract String id();

    private Method installed() {
        return Retroflux.methods().stream()
                .filter(method -> method.info().id().equals(id()))
                .findFirst()
                .orElseThrow();
    }

    private static InverseProblem problem(String bounds) {
        Problem problem = Retroflux.readForSimulation(Cases.of(Cases.UNIT_SLAB + """
                <boundary name="front" flux="unknown">%s</boundary>
                <sensor name="near" depth="0.25"/>
                <sensor name="check" depth="1" checkOnly="true"/>
                <study endTime="1.8" timeStep="0.015"/>
                """.formatted(bounds)));
        Random random = new Random(3);
        double[] values = new double[2 * TIMES.length];
        for (int i = 0; i < values.length; i++) {
            double depth = i < TIMES.length ? 0.25 : 1;
            values[i] = UnitSlab.triangle(depth, TIMES[i % TIMES.length]) + NOISE * random.nextGaussian();
        }
        Readings blank = problem.readings();
        return Retroflux.inverseProblem(problem.withReadings(new Readings(blank.sensors(), blank.times(), values)));
    }

    private Estimate solve(InverseProblem problem, Progress progress) {
        InverseMethod method = installed().solver();
        assertEquals(List.of(), method.objections(problem));
        return method.solve(problem, Options.of(method), progress);
    }

    private static Band history(Estimate estimate, Measure measure) {
        return estimate.datasets().stream()
                .filter(dataset -> dataset.measure().equals(measure))
                .map(dataset -> ((History) dataset).values())
                .findFirst()
                .orElseThrow();
    }

    private double[] flux(InverseProblem problem) {
        return history(solve(problem, Progress.NONE), Measure.FLUX).estimate();
    }

    @Test
    public void recoversTheFluxAndTheSurfaceTemperature() {
        Estimate estimate = solve(problem(""), Progress.NONE);
        assertEquals(StopReason.CONVERGED, estimate.stop());
        assertEquals(
                0, Samples.rmsDistance(TRUTH, history(estimate, Measure.FLUX).estimate()), RMS_ERROR);
        double[] surface = Samples.of(TIMES, time -> UnitSlab.triangle(0, time));
        assertEquals(
                0,
                Samples.rmsDistance(
                        surface, history(estimate, Measure.TEMPERATURE).estimate()),
                5 * NOISE);
        assertEquals(NOISE, estimate.noise()[0], 0.3 * NOISE);
    }

    @Test
    public void aBandHoldsItsEstimateAndMostOfTheTruth() {
        Band band = history(solve(problem(""), Progress.NONE), Measure.FLUX);
        int outside = 0;
        for (int k = 0; k < TIMES.length; k++) {
            assertFalse(band.lower()[k] > band.estimate()[k] || band.upper()[k] < band.estimate()[k]);
            outside += band.lower()[k] > TRUTH[k] || band.upper()[k] < TRUTH[k] ? 1 : 0;
        }
        assertTrue(outside < 0.25 * TIMES.length, outside + " true values lie outside the band");
    }

    @Test
    public void isRepeatableAndLeavesItsInputAlone() {
        InverseProblem problem = problem("");
        double[] values = problem.readings().values().clone();
        double[] times = problem.readings().times().clone();
        assertArrayEquals(flux(problem).clone(), flux(problem));
        assertArrayEquals(values, problem.readings().values());
        assertArrayEquals(times, problem.readings().times());
    }

    @Test
    public void cancellingEndsTheRunAndIsReported() {
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        solve(problem(""), never);
        for (long patience : new long[] {0, never.asked() / 3}) {
            Cancelling progress = new Cancelling(patience);
            assertEquals(StopReason.CANCELLED, stop(progress));
            assertTrue(progress.asked() < 0.9 * never.asked(), "it stops well before the end");
        }
    }

    private StopReason stop(Progress progress) {
        try {
            return solve(problem(""), progress).stop();
        } catch (CancellationException e) {
            return StopReason.CANCELLED;
        }
    }

    @Test
    public void honoursBounds() {
        Band band = history(solve(problem("<unknown min=\"0\" max=\"0.55\"/>"), Progress.NONE), Measure.FLUX);
        for (double[] values : List.of(band.estimate(), band.lower(), band.upper())) {
            assertTrue(Arrays.stream(values).noneMatch(value -> value < 0 || value > 0.55));
        }
        assertEquals(0, Samples.rmsDistance(TRUTH, band.estimate()), RMS_ERROR);
    }

    @Test
    public void bridgesMissingReadings() {
        InverseProblem problem = problem("");
        Arrays.fill(problem.readings().values(), 18, 26, Double.NaN);
        for (int k = 30; k < TIMES.length; k += 7) {
            problem.readings().values()[k] = Double.NaN;
        }
        assertEquals(0, Samples.rmsDistance(TRUTH, flux(problem)), RMS_ERROR);
    }

    @Test
    public void aSensorForCheckingIsPredictedButHasNoInfluence() {
        InverseProblem spoilt = problem("");
        Arrays.fill(spoilt.readings().values(), TIMES.length, 2 * TIMES.length, 500);
        Estimate estimate = solve(spoilt, Progress.NONE);
        assertArrayEquals(flux(problem("")), history(estimate, Measure.FLUX).estimate());
        assertArrayEquals(
                Samples.of(TIMES, time -> UnitSlab.triangle(1, time)),
                spoilt.readings().ofSensor(1, estimate.fitted()),
                3 * NOISE);
    }

    @Test
    public void declaresItselfAndItsOptions() {
        assertTrue(id().matches(WORDS));
        assertTrue(installed().info().description().endsWith("."));
        InverseMethod method = installed().solver();
        List<Option<?>> options = method.options();
        assertEquals(
                options.size(), options.stream().map(Option::name).distinct().count());
        for (Option<?> option : options) {
            assertTrue(option.name().matches(WORDS), option.name());
            assertTrue(option.help().endsWith("."), option.help());
            assertFalse(option.automatic().isBlank());
            assertTrue(Options.of(method)
                    .with(option.name(), Option.AUTOMATIC)
                    .get(option)
                    .isEmpty());
            assertThrows(ValueSyntaxException.class, () -> Options.of(method).with(option.name(), "?"));
        }
    }
}
