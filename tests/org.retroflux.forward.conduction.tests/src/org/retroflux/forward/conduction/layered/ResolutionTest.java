package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StateSpaceRun;
import org.retroflux.testing.UnitSlab;

/** Making the model finer, and making it smaller. */
class ResolutionTest {
    private static final String LATE_STEP = Cases.UNIT_SLAB + """
            <boundary name="front" flux="t > 1"/>
            <sensor name="a" depth="0.05"/>
            <study endTime="4" timeStep="0.1"/>""";

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6})
    void refiningMeetsItsToleranceWithoutOverdoingIt(double tolerance) {
        Solution refined = Runs.divided(LATE_STEP, 1, 1).refined(tolerance, Progress.NONE);
        double error = Samples.distance(
                Samples.of(Cases.times(41, 0.1), time -> UnitSlab.step(0.05, time - 1)), refined.readings());
        assertTrue(error < tolerance && error > tolerance / 20, "error " + error);
        assertSame(refined, refined.refined(tolerance, Progress.NONE));
    }

    @Test
    void stepsAreRefinedOnlyWhereSomethingHappens() {
        TimeGrid grid = ((LayeredModel) Runs.divided(LATE_STEP, 1, 1)
                        .refined(1e-6, Progress.NONE)
                        .model())
                .grid();
        assertEquals(2, grid.steps(5));
        assertEquals(2, grid.steps(39));
        assertTrue(grid.steps(10) > 16);
    }

    @Test
    void aToleranceOutOfReachIsReported() {
        Solution refined =
                Runs.divided(Cases.UNIT_SLAB + Runs.STEADY + """
                <boundary name="front" temperature="0"/>
                <source name="heater" power="exp(x)"/>
                <sensor name="a" depth="1"/>""", 1, 1).refined(1e-13, Progress.NONE);
        assertEquals(
                List.of("resolution"),
                refined.warnings().stream().map(Warning::code).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1 + T/1000"})
    void aSmallStateSpaceKeepsTheHeatOfALongRecord(String conductivity) {
        LayeredModel model = longRecord(conductivity);
        double[] flux = new double[model.parameterCount()];
        Arrays.fill(flux, 0, flux.length / 2, 1);
        StateSpace space = ((MarchingModel) model).reduce(model.solve(flux, Progress.NONE), Progress.NONE);
        double[] hat = new double[flux.length];
        hat[100] = 1;
        assertEquals(0.01, new StateSpaceRun(space, model, hat).readings(1)[hat.length - 1], 1e-11);
        assertTrue(space.order() <= 10, "order " + space.order());
    }

    @Test
    void aTimeInvariantBodyHasOneDiagonalStep() {
        LayeredModel model = longRecord("1");
        StateSpace space =
                ((MarchingModel) model).reduce(model.solve(model.startingGuess(), Progress.NONE), Progress.NONE);
        double[] step = space.step(2);
        IntStream.range(2, model.grid().intervals()).forEach(k -> assertSame(step, space.step(k)));
        int order = space.order();
        for (int i = 0; i < order * order; i++) {
            assertEquals(i / order != i % order, step[i / order * (order + 2) + i % order] == 0);
        }
    }

    @Test
    void theOrderStopsGrowingWithTheSamplingRate() {
        assertTrue(orderThatFollowsAHat(1e-5) <= orderThatFollowsAHat(1e-4));
    }

    private static int orderThatFollowsAHat(double step) {
        LayeredModel model = (LayeredModel) Cases.model(Cases.UNIT_SLAB + """
                <boundary name="front" flux="unknown"/>
                <sensor name="a" depth="0.2"/>
                <study endTime="0.5" timeStep="%s"/>""".formatted(step));
        Solution solution = model.solve(model.startingGuess(), Progress.NONE);
        StateSpace space = ((MarchingModel) model).reduce(solution, Progress.NONE);
        double[] hat = new double[model.parameterCount()];
        hat[50] = 1;
        double[] exact = solution.tangent(hat);
        assertEquals(
                0,
                Samples.distance(exact, new StateSpaceRun(space, model, hat).readings(1)),
                1.5e-3 * Samples.peak(exact));
        return space.order();
    }

    private static LayeredModel longRecord(String conductivity) {
        return (LayeredModel) Cases.model("""
                <slab><layer material="any" thickness="1"/></slab>
                <material name="any" conductivity="%s" density="1" specificHeat="1"/>
                <initial temperature="0"/>
                <boundary name="front" flux="unknown"/>
                <sensor name="a" depth="0.2"/>
                <study endTime="100" timeStep="0.01"/>""".formatted(conductivity));
    }
}
