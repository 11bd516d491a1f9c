package org.retroflux.inverse.adjoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.Samples;

/** The shipped examples and a filmed sheet, in SI units and with no option set. Their records come from finer models. */
class EngineeringCasesTest {
    private static Estimate solve(String example, String method) {
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Examples.open("example:" + example)));
        InverseMethod solver = Experiment.method(method);
        assertEquals(List.of(), solver.objections(problem));
        Estimate estimate = solver.solve(problem, Options.of(solver), Progress.NONE);
        assertEquals(StopReason.CONVERGED, estimate.stop());
        return estimate;
    }

    /** Over the first 80 % of a record. */
    private static double error(History found, DoubleUnaryOperator truth) {
        int trusted = found.times().length * 4 / 5;
        return Experiment.relativeError(
                Arrays.copyOf(found.values().estimate(), trusted),
                Samples.of(Arrays.copyOf(found.times(), trusted), truth));
    }

    private static double bell(double value, double centre, double width) {
        return Math.exp(-Math.pow((value - centre) / width, 2));
    }

    private static void assertBelow(double limit, double error) {

        assertTrue(error < limit, "the relative error is " + error);
    }

    @Test
    void findsTheFluxAtTheTopOfABore() {
        Profile flux =
                Experiment.dataset(solve("hot-layer-pipe", "conjugate-gradients"), Profile.class, "bore", "flux");
        assertBelow(0.05, error(flux.atPoint(6), time -> 4e4 * bell(time, 25, 10)));
        assertEquals(0, Samples.peak(flux.atPoint(18).values().estimate()), 0.05 * 4e4, "at the bottom");
    }

    @ParameterizedTest
    @ValueSource(strings = {"conjugate-gradients", "derivative-free"})
    void findsTheGasAroundABillet(String method) {
        History gas =
                Experiment.dataset(solve("furnace-billet", method), History.class, "surface", "fluid-temperature");
        assertBelow(0.05, error(gas, time -> 25 + 500 * bell(time, 400, 200) + 300 * bell(time, 850, 100)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternating-gradients", "conjugate-gradients"})
    void findsTheBurnerAndTheCoolant(String method) {
        Estimate estimate = solve("burner-wall", method);
        assertBelow(
                0.05,
                error(
                        Experiment.dataset(estimate, History.class, "flame", "flux"),
                        time -> 1e5 + 1.5e5 * Math.pow(Math.sin(Math.PI * time / 120), 2)));
        assertBelow(
                0.05,
                error(
                        Experiment.dataset(estimate, History.class, "water", "htc"),
                        time -> 2000 - 700 * bell(time, 60, 25)));
    }

    @Test
    void aTunedPenaltyDoesAsWellAsStopping() {
        InverseMethod method = Experiment.method("conjugate-gradients");
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Examples.open("example:furnace-billet")));
        Estimate estimate = method.solve(problem, Options.of(method).with("regulariser", "penalty"), Progress.NONE);
        assertTrue(Experiment.fact(estimate, "weight") > 0);
        assertBelow(
                0.05,
                error(
                        Experiment.dataset(estimate, History.class, "surface", "fluid-temperature"),
                        time -> 25 + 500 * bell(time, 400, 200) + 300 * bell(time, 850, 100)));
    }

    @Test
    void findsTheWeldInABarWhosePropertiesVary() {
        Profile start = Experiment.dataset(solve("weld-bar", "4d-var"), Profile.class, "initial", "temperature");
        assertBelow(
                0.05,
                Experiment.relativeError(
                        start.values().estimate(),
                        Samples.of(start.points().along(0), x -> 30 + 500 * bell(x, 0.042, 0.014))));
    }

    /** A cosine on an insulated sheet fades as exp(−α π² (1/a² + 1/b²) t). */
    @ParameterizedTest
    @ValueSource(strings = {"nudging", "4d-var", "4d-psas"})
    void findsTheStartOfAFilmedSheet(String method) {
        Experiment sheet = Experiment.of("""
                <rectangle width="0.06" elementSize="0.005" order="linear"><layer material="glass" thickness="0.04"/></rectangle>
                <material name="glass" conductivity="1" density="2500" specificHeat="800"/>
                <initial temperature="unknown"/>
                <scan name="pixel" x="0 to 0.06 by 0.005" y="0 to 0.04 by 0.005"/>
                <study endTime="100" timeStep="10"/>
                """);
        double rate = 5e-7 * Math.PI * Math.PI * (1 / (0.06 * 0.06) + 1 / (0.04 * 0.04));
        DoubleBinaryOperator shape = (x, y) -> 30 * Math.cos(Math.PI * x / 0.06) * Math.cos(Math.PI * y / 0.04);
        double[] film = sheet.readings(
                (pixel, time) -> 60 + shape.applyAsDouble(pixel.getX(), pixel.getY()) * Math.exp(-rate * time));
        Profile start = Experiment.dataset(
                sheet.solve(method, Experiment.noisy(film, 0.2, 1)), Profile.class, "initial", "temperature");
        double[] truth = IntStream.range(0, start.points().size())
                .mapToDouble(i -> shape.applyAsDouble(
                        start.points().get(i, 0), start.points().get(i, 1)))
                .toArray();
        assertBelow(0.03, Experiment.relativeError(Samples.of(start.values().estimate(), value -> value - 60), truth));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternating-gradients", "derivative-free"})
    void aCancelledRunGivesItsLastIterate(String id) {
        InverseMethod method = Experiment.method(id);
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Examples.open("example:burner-wall")));
        Estimate estimate = method.solve(problem, Options.of(method), new Cancelling(5000));
        assertEquals(StopReason.CANCELLED, estimate.stop());
        double[] guessed = problem.model()
                .solve(problem.model().startingGuess(), Progress.NONE)
                .readings();
        double[] measured = problem.readings().values();
        assertTrue(Samples.rmsDistance(estimate.fitted(), measured) < Samples.rmsDistance(guessed, measured));
    }

    @ParameterizedTest
    @CsvSource({
        "furnace-billet, alternating-gradients, an unknown htc",
        "furnace-billet, 4d-var, the initial state",
        "weld-bar, derivative-free, in time alone",
        "weld-bar, 4d-psas, a linear body",
        "weld-bar, nudging, a linear body"
    })
    void declinesWhatItDoesNotSuit(String example, String method, String words) {
        List<String> objections = Experiment.method(method)
                .objections(Retroflux.inverseProblem(Retroflux.read(Examples.open("example:" + example))));
        assertTrue(objections.getFirst().contains(words), objections.toString());
    }

    @ParameterizedTest
    @CsvSource({"furnace-billet, conjugate-gradients, exchange, measured", "weld-bar, 4d-var, model-error, 1"})
    void refusesAnOptionThatTheBodyCannotFollow(String example, String id, String option, String value) {
        InverseMethod method = Experiment.method(id);
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Examples.open("example:" + example)));
        InputException fault = assertThrows(
                InputException.class,
                () -> method.solve(problem, Options.of(method).with(option, value), Progress.NONE));
        assertTrue(fault.getMessage().contains(option), fault.getMessage());
    }

    @Test
    void reachesTheNoiseFromAGuessThatIsFarOff() {
        Estimate estimate = solve("pipe-fouling", "conjugate-gradients");
        assertEquals(List.of(), estimate.warnings());
    }
}
