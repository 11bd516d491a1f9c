package org.retroflux.forward.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.MappedGrid;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

/** A steel pipe, heated from outside in three patterns, has a pit in its bore. */
class WallTest {
    private static final double BORE = 0.04;
    private static final double OUTER = 0.048;
    private static final String RING =
            "<ring boreRadius='0.04' elementSize='0.004' refinements='0'><layer material='steel' thickness='0.008'/></ring>";
    private static final String FOULED = "3000 - 1200*exp(-((x + 0.04)^2 + y^2)/0.03^2)";
    private static final String PIT = "0.003*exp(-(x^2 + (y - 0.04)^2)/0.02^2)";

    private static double pit(double x, double y) {
        return 0.003 * Math.exp(-(x * x + Math.pow(y - BORE, 2)) / (0.02 * 0.02));
    }

    private static String heated(String face) {
        return """
                <material name="steel" conductivity="16"/>
                <loadCase name="even"><boundary name="FACE" flux="40000"/></loadCase>
                <loadCase name="stripes"><boundary name="FACE" flux="40000*(1 + cos(150*x))"/></loadCase>
                <loadCase name="bands"><boundary name="FACE" flux="40000*(1 + sin(150*y))"/></loadCase>""".replace("FACE", face);
    }

    /** From plain conduction on a fine mesh of the true shape. */
    private static Survey truth(String htc) {
        Path mesh = MappedGrid.write(384, 4, true, (s, t) -> {
            double cosine = Math.cos(2 * Math.PI * s);
            double sine = Math.sin(2 * Math.PI * s);
            double radius = OUTER + t * (BORE + pit(BORE * cosine, BORE * sine) - OUTER);
            return new double[] {radius * cosine, radius * sine};
        });
        return Survey.of(
                "<mesh file='" + mesh + "'/><boundary name='back' htc='" + htc + "' fluidTemperature='30'/>"
                        + heated("front"),
                Survey.circle(OUTER, 48));
    }

    private static Result solve(Survey survey, String bore) {
        Result result = Retroflux.solve(
                survey.in(RING + "<boundary name='bore' fluidTemperature='30' " + bore + "/>" + heated("surface"), ""),
                Progress.NONE);
        assertEquals(StopReason.CONVERGED, result.stop());
        return result;
    }

    @Test
    void aStatedLossIsTheBodyOfThatShape() {
        Survey moved = Survey.of(
                RING.replace("'0'", "'1'") + "<boundary name='bore' htc='3000' fluidTemperature='30' wallLoss='" + PIT
                        + "'/>" + heated("surface"),
                Survey.circle(OUTER, 48));
        assertEquals(0, Samples.distance(truth("3000").all(), moved.all()), 0.01);
    }

    @Test
    void anEvenLossOfATubeFollowsTheClosedForm() {
        double inner = BORE + 0.003;
        double[] read = Survey.of("""
                <rectangle axisymmetric="true" boreRadius="0.04" width="0.008" elementSize="0.002"><layer material="steel" thickness="0.01"/></rectangle>
                <material name="steel" conductivity="16"/><boundary name="right" flux="40000"/>
                <boundary name="left" htc="3000" fluidTemperature="30" wallLoss="0.003"/>""", List.of(new double[] {OUTER, 0.005})).all();
        assertEquals(30 + 40000 * OUTER * (1 / (3000 * inner) + Math.log(OUTER / inner) / 16), read[0], 1e-6);
    }

    @Test
    void aFloatingPotentialHasTheMean0OnTheFacesThatStay() {
        CaseFile file = Cases.of("""
                <ring boreRadius="0.5" elementSize="0.1"><layer material="m" thickness="0.5"/></ring><material name="m" conductivity="1"/>
                <boundary name="surface" flux="x"/><boundary name="bore" wallLoss="0.2"/><sensor name="S" x="1" y="0"/>""");
        file.root().setPhysics(PhysicsKind.ELECTRIC);
        double read = Retroflux.model(Retroflux.readForSimulation(file))
                .solve(new double[0], Progress.NONE)
                .readings()[0];
        assertEquals((1 + 0.49) / (1 - 0.49), read, 1e-4);
    }

    @Test
    void autoFindsTheShapeAndDrawsItsEnvelope() {
        Result result = solve(truth("3000").noisy(0.05, 1), "htc='3000' wallLoss='unknown'");
        Profile loss = (Profile) Survey.dataset(result, "wall-loss");
        double[] truth = Survey.along(loss, WallTest::pit);
        assertEquals(0, Samples.rmsDistance(loss.values().estimate(), truth), 5e-5);
        assertTrue(Survey.inside(loss.values(), truth) > 0.85);
        Outline.Line line =
                ((Outline) Survey.dataset(result, "outline")).lines().getFirst();
        assertTrue(line.closed());
        assertEquals(BORE + 0.003, Samples.peak(line.points().along(1)), 1e-4);
        assertTrue(
                Samples.peak(line.upper().along(1)) > Samples.peak(line.lower().along(1)));
    }

    @Test
    void autoFindsShapeAndCoefficientTogether() {
        Result result = solve(truth(FOULED).noisy(0.05, 2), "htc='unknown' wallLoss='unknown'");
        Profile loss = (Profile) Survey.dataset(result, "wall-loss");
        Profile htc = (Profile) Survey.dataset(result, "htc");
        double[] coefficient =
                Survey.along(htc, (x, y) -> 3000 - 1200 * Math.exp(-(Math.pow(x + BORE, 2) + y * y) / (0.03 * 0.03)));
        assertEquals(0, Samples.rmsDistance(loss.values().estimate(), Survey.along(loss, WallTest::pit)), 2e-4);
        assertEquals(0, Samples.rmsDistance(htc.values().estimate(), coefficient), 120);
        assertTrue(Survey.inside(loss.values(), Survey.along(loss, WallTest::pit)) > 0.85);
        assertTrue(Survey.inside(htc.values(), coefficient) > 0.85);
    }

    @Test
    void oneEvenLoadCannotTellThemApartAndTheBandSaysSo() {
        Survey all = truth(FOULED).noisy(0.05, 3);
        Survey even = new Survey(all.points(), List.of("value"), new double[][] {all.readings()[0]});
        Result result = Retroflux.solve(even.in(RING + """
                <material name="steel" conductivity="16"/><boundary name="surface" flux="40000"/>
                <boundary name="bore" fluidTemperature="30" htc="unknown" wallLoss="unknown"/>""", ""), Progress.NONE);
        Profile loss = (Profile) Survey.dataset(result, "wall-loss");
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.code().equals("unknowns-confounded")));
        assertTrue(Survey.inside(loss.values(), Survey.along(loss, WallTest::pit)) > 0.85);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<boundary name='bore' htc='9' fluidTemperature='0' wallLoss='0.001'/><sensor name='B' x='0.04' y='0'/> | lies on the face \"bore\"",
                "<boundary name='bore' emissivity='1' surroundingsTemperature='0' wallLoss='0.001'/> | needs a linear body",
                "<boundary name='bore' temperature='unknown' wallLoss='unknown'/> | must be known beside lost wall",
                "<boundary name='bore' wallLoss='unknown'/> | nothing fixes the level",
                "<boundary name='bore' temperature='0' wallLoss='unknown'><unknown guess='2'/></boundary> | beyond the 0.0076 m",
                "<interface name='i' htc='1'><corner x='0.041' y='0'/><corner x='0.047' y='0'/><corner x='0' y='0.044'/></interface> | outside the body"
            })
    void refusesWhatItCannotModel(String elements, String cause) {
        InputException error = assertThrows(
                InputException.class,
                () -> Cases.model(
                        RING + elements
                                + "<material name='steel' conductivity='16'/><sensor name='S' x='0.048' y='0'/><study steady='true'/>"));
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }
}
