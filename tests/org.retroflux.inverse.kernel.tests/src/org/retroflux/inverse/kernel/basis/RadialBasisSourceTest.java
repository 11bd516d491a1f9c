package org.retroflux.inverse.kernel.basis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.query.Bodies;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;

/** The method on cases, where it has to differentiate the measured profile itself. */
class RadialBasisSourceTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("source-profile");
    private static final InverseMethod METHOD = new RadialBasisSource();

    /** A case whose scan reads a formula of x and y, with noise. */
    private static InverseProblem problem(String elements, String profile, double noise) {
        Problem problem = Retroflux.readForSimulation(Cases.of(elements));
        Readings blank = problem.readings();
        double[] values = blank.values().clone();
        Random random = new Random(4);
        for (int s = 0; s < blank.sensors().size(); s++) {
            double[] point = Bodies.point(blank.sensors().get(s));
            values[(s + 1) * blank.times().length - 1] =
                    new Formula(profile).at(0, 0, point[0], point[1], 0) + noise * random.nextGaussian();
        }
        return Retroflux.inverseProblem(
                problem.withReadings(new Readings(blank.sensors(), blank.times(), values, blank.scans())));
    }

    private static InverseProblem rod(String factor, String grid, double noise) {
        return problem("""
                <slab><layer material="unit" thickness="1"/></slab>
                <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="sin(x)"/>
                <boundary name="front" temperature="0"/>
                <boundary name="back" temperature="exp(t)*sin(1)"/>
                <source name="heater" power="unknown"><unknown varies="space" factor="%s"/></source>
                <scan name="h" x="%s" time="0.3"/>
                <study endTime="0.3" timeStep="0.01"/>
                """.formatted(factor, grid), "exp(0.3)*sin(x)", noise);
    }

    private static double error(InverseProblem problem, String source) {
        Profile power = Trials.solve(METHOD, problem, "").datasets().stream()
                .flatMap(dataset ->
                        dataset instanceof Profile profile && profile.isSteady() ? Stream.of(profile) : Stream.empty())
                .findFirst()
                .orElseThrow();
        Points points = power.points();
        double[] truth = IntStream.range(0, points.size())
                .mapToDouble(i -> new Formula(source).at(0, 0, points.get(i, 0), points.get(i, 1), 0))
                .toArray();
        return Trials.relativeError(truth, power.values().estimate());
    }

    @ParameterizedTest
    @CsvSource({"0, 0.02", "0.001, 0.15"})
    void theSecondExampleRunsFromItsProfile(double noise, double limit) {
        assertAtMost(
                limit,
                FIGURES.row(
                        "Example 2 from 51 readings with noise " + noise + ", defaults",
                        PublishedFigures.NONE,
                        error(rod("exp(t)", "0 to 1 by 0.02", noise), "2*sin(x)")));
    }

    /** A plate that is held at two sides, insulated at the front, and cooled at the back so that cos(20 y) is a mode. */
    @Test
    void findsTheHeatingOfASteelPlate() {
        String mode = "sin(pi*x/0.08)*cos(20*y)";
        double rate = 4e-6 * (Math.pow(Math.PI / 0.08, 2) + 400);
        InverseProblem problem = problem(
                """
                <rectangle width="0.08" elementSize="0.005"><layer material="steel" thickness="0.05"/></rectangle>
                <material name="steel" conductivity="16" density="8000" specificHeat="500"/>
                <initial temperature="20"/>
                <boundary name="left" temperature="20"/>
                <boundary name="right" temperature="20"/>
                <boundary name="back" htc="%s" fluidTemperature="20"/>
                <source name="coil" power="unknown"><unknown varies="space"/></source>
                <scan name="picture" x="0 to 0.08 by 0.005" y="0 to 0.05 by 0.005" time="120"/>
                <study endTime="120" timeStep="10"/>
                """.formatted(320 * Math.tan(1)), "20 + " + 0.5 * -Math.expm1(-rate * 120) / rate + "*" + mode, 0.05);
        assertAtMost(
                0.08,
                FIGURES.row(
                        "Steel plate in two dimensions, 0.05 K on 39 K, defaults",
                        PublishedFigures.NONE,
                        error(problem, "2e6*" + mode)));
    }

    @ParameterizedTest
    @CsvSource({
        "'max(0.2 - t, 0)', 0 to 1 by 0.1, must still be on",
        "1 + x, 0 to 1 by 0.1, only on time",
        "1, 0.2 0.5 0.8, 5 or more places"
    })
    void declinesWhatItDoesNotSuit(String factor, String grid, String words) {
        Trials.assertObjects(METHOD, rod(factor, grid, 0), words);
    }

    @Test
    void canBeCancelled() {
        assertThrows(
                CancellationException.class,
                () -> METHOD.solve(rod("1", "0 to 1 by 0.1", 0), Options.of(METHOD), new Cancelling(20)));
    }
}
