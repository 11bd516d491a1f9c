package org.retroflux.inverse.adjoint.assimilation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Profile;
import org.retroflux.fem.lumped.Evolution.Equations;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The initial state of a rod with cold ends, and of a wave that runs around a ring. */
class AssimilationTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("assimilation");

    private static double rod(double x, double time) {
        double rate = 0.01 * Math.PI * Math.PI * time;
        return Math.exp(-rate) * Math.sin(Math.PI * x) + 0.5 * Math.exp(-9 * rate) * Math.sin(3 * Math.PI * x);
    }

    private static Experiment rod(double spacing, double end, double step) {
        return Experiment.of("""
                <slab><layer material="rod" thickness="1"/></slab>
                <material name="rod" conductivity="0.01" density="1" specificHeat="1"/>
                <initial temperature="unknown"><unknown guess="0"/></initial>
                <boundary name="front" temperature="0"/>
                <boundary name="back" temperature="0"/>
                <scan name="line" x="%1$s to %2$s by %1$s" noise="0.01"/>
                <study endTime="%3$s" timeStep="%4$s"/>
                """.formatted(spacing, 1 - spacing, end, step));
    }

    private static double[] readings(Experiment rod) {
        return rod.readings((sensor, time) -> rod(sensor.getX(), time));
    }

    private static Profile state(Estimate estimate) {
        return Experiment.dataset(estimate, Profile.class, "initial", "temperature");
    }

    private static double error(Estimate estimate) {
        Profile found = state(estimate);
        return Experiment.relativeError(
                found.values().estimate(), Samples.of(found.points().along(0), x -> rod(x, 0)));
    }

    private static List<String> warnings(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachRoundTripShrinksTheErrorAlike(int trips) {
        Experiment rod = rod(0.02, 0.1, 0.001);
        Estimate estimate = rod.solve("nudging", readings(rod), "gain=2", "trips=" + trips);
        FIGURES.row(
                "Rod, K = 2, T = 0.1: error after round trip " + trips,
                "exp(−2KT) each: " + PublishedFigures.number(Math.exp(-0.4 * trips), 4),
                PublishedFigures.number(error(estimate), 4));
        assertEquals(Math.exp(-0.4 * trips), error(estimate), 1e-4);
        assertEquals(List.of("gain-too-low"), warnings(estimate));
    }

    @Test
    void aHighGainCopesWithNoise() {
        Experiment rod = rod(0.02, 0.5, 0.001);
        double[] noisy = Experiment.noisy(readings(rod), 0.01, 1);
        assertTrue(FIGURES.row(
                        "Rod, K = 100, T = 0.5, noise 0.01: error after five trips",
                        PublishedFigures.NONE,
                        error(rod.solve("nudging", noisy, "gain=100", "trips=5")))
                <= 0.012);
        Estimate automatic = rod.solve("nudging", noisy);
        assertEquals(100, Experiment.fact(automatic, "gain"), 1);
        assertEquals(List.of(), warnings(automatic));
        assertEquals(StopReason.CONVERGED, automatic.stop());
        assertTrue(error(automatic) <= 0.012);
        assertTrue(FIGURES.row(
                        "The same with K = 60",
                        PublishedFigures.NONE,
                        error(rod.solve("nudging", noisy, "gain=60", "trips=5")))
                > 1);
    }

    @Test
    void aWaveCarriesWhatAQuarterOfTheRingSees() {
        int nodes = 100;
        SparseBuilder slope = new SparseBuilder(nodes, nodes);
        SparseBuilder sensors = new SparseBuilder(nodes / 4, nodes);
        for (int i = 0; i < nodes; i++) {
            slope.add(i, (i + 1) % nodes, nodes / 2.0);
            slope.add(i, (i + nodes - 1) % nodes, -nodes / 2.0);
        }
        IntStream.range(0, nodes / 4).forEach(i -> sensors.add(i, i, 1));
        double[] places = Cases.times(nodes, 1.0 / nodes);
        double[] times = Cases.times(501, 0.002);
        Equations ring = new Equations(
                Samples.of(places, x -> 1),
                slope.build(),
                sensors.build(),
                time -> new double[nodes],
                time -> Samples.of(places, x -> Double.NaN));
        double[] readings = Arrays.stream(places, 0, nodes / 4)
                .flatMap(x -> Arrays.stream(times).map(time -> Math.sin(2 * Math.PI * (x - time))))
                .toArray();
        BackAndForth trips = new BackAndForth(
                ring,
                Arrays.stream(places).flatMap(x -> DoubleStream.of(x, 0, 0)).toArray(),
                times,
                readings);
        assertEquals(0, trips.amplification(2));
        double[] state = new double[nodes];
        for (int trip = 1; trip <= 3; trip++) {
            state = trips.roundTrip(2, Progress.NONE).apply(state);
            double error = Experiment.relativeError(state, Samples.of(places, x -> Math.sin(2 * Math.PI * x)));
            assertEquals(
                    Math.exp(-trip),
                    FIGURES.row(
                            "Ring, K = 2 on a quarter: error after round trip " + trip, PublishedFigures.NONE, error),
                    0.002);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "0.02"})
    void theDualHasTheSameSolution(String modelError) {
        Experiment rod = rod(0.1, 0.5, 0.1);
        double[] readings = Experiment.noisy(
                rod.readings((sensor, time) -> time == 0 ? Double.NaN : rod(sensor.getX(), time)), 0.01, 2);
        String[] settings = {"model-error=" + modelError, "tolerance=1e-13"};
        Estimate primal = rod.solve("4d-var", readings, settings);
        Estimate dual = rod.solve("4d-psas", readings, settings);
        assertTrue(FIGURES.row(
                        "4D-Var against 4D-PSAS, " + (modelError.equals("auto") ? "without" : "with")
                                + " an error of the model",
                        "equal",
                        Experiment.relativeError(
                                state(primal).values().estimate(),
                                state(dual).values().estimate()))
                < 1e-8);
        assertArrayEquals(primal.fitted(), dual.fitted(), 1e-8);
        assertTrue(error(primal) < 0.1, "error " + error(primal));
    }

    @Test
    void anErrorOfTheModelTakesUpALoadThatTheCaseLacks() {
        Experiment rod = rod(0.1, 2, 0.1);
        double[] readings = Experiment.noisy(
                rod.readings((sensor, time) ->
                        rod(sensor.getX(), time) + 0.1 * time * time * Math.sin(Math.PI * sensor.getX())),
                0.01,
                3);
        Estimate strong = rod.solve("4d-var", readings);
        Estimate weak = rod.solve("4d-psas", readings, "model-error=0.1");
        assertTrue(error(weak) < error(strong) / 3, error(weak) + " against " + error(strong));
        assertEquals(0, Samples.rmsDistance(weak.fitted(), readings), 0.012);
    }

    @Test
    void nudgingDeclinesAFewSensorsInABodyThatConducts() {
        Experiment rod = rod(0.1, 0.5, 0.1);
        assertTrue(Experiment.method("nudging")
                .objections(rod.with(readings(rod)))
                .getFirst()
                .contains("every node"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nudging", "4d-var", "4d-psas"})
    void canBeCancelled(String id) {
        Experiment rod = rod(0.02, 0.1, 0.02);
        InverseMethod method = Experiment.method(id);
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        method.solve(rod.with(readings(rod)), Options.of(method), never);
        StopReason stop;
        try {
            stop = method.solve(rod.with(readings(rod)), Options.of(method), new Cancelling(never.asked() * 9 / 10))
                    .stop();
        } catch (CancellationException e) {
            stop = StopReason.CANCELLED;
        }
        assertEquals(StopReason.CANCELLED, stop);
    }
}
