package org.retroflux.inverse.river;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.History;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** A ditch 2 m deep with a right-angled bend, whose flow is computed. The records come from cells of half the size. */
class BendTest {
    private static final String DITCH = """
            <polygon material="ditch" elementSize="%s" refinements="0">
              <corner x="0" y="0"/><corner x="50" y="0"/><corner x="60" y="10"/><corner x="60" y="60" face="outflow"/>
              <corner x="52" y="60"/><corner x="52" y="13.3"/><corner x="46.7" y="8"/><corner x="0" y="8" face="inflow"/>
            </polygon>
            <material name="ditch"/>
            <water depth="2" flowRate="0.48" dispersion="0.8" crossDispersion="0.01" decay="1e-4"/>
            <boundary name="inflow" concentration="0"/>
            <study endTime="4800" timeStep="40"/>
            <scan name="in" x="0" y="0 to 8 by 1" measures="flux"/>
            <scan name="out" x="52 to 60 by 1" y="60"/>
            """;
    private static final String SECTIONS = """
            <scan name="flux" x="32" y="0 to 8 by 1" measures="flux"/>
            <scan name="middle" x="32" y="1 to 7 by 1"/>
            <scan name="upper" x="2 to 46 by 2" y="0 8"/>
            <scan name="lower" x="52 60" y="14 to 58 by 2"/>
            <sensor name="bend 1" x="50" y="0"/><sensor name="bend 2" x="55" y="5"/>
            <sensor name="bend 3" x="60" y="10"/><sensor name="bend 4" x="49.35" y="10.65"/>
            """;
    private static final String FIRST = "<discharge name='a' x='15' y='2.5' rate='2e-3*exp(-((t - 900)/400)^2)'/>";
    private static final String SECOND = "<discharge name='b' x='57.5' y='25' rate='3e-3*exp(-((t - 1500)/500)^2)'/>";

    private static InverseProblem problem(String sensors, String discharges, int atMost) {
        double[] exact = Retroflux.model(StraightRiver.problem(DITCH.formatted(1.5) + sensors + discharges))
                .solve(new double[0], Progress.NONE)
                .readings();
        String sought =
                "<discharge name='spill' x='unknown' y='unknown' rate='unknown' atMost='%d'/>".formatted(atMost);
        return StraightRiver.measured(
                StraightRiver.problem(DITCH.formatted(3) + sensors + sought),
                FiniteReach.noisy(exact, 0.02, new Random(1)));
    }

    private static void assertFound(
            Estimate estimate, int index, double[] place, double peak, double time, double width) {
        assertEquals(place[0], Trials.places(estimate).get(index, 0), 0.6);
        assertEquals(place[1], Trials.places(estimate).get(index, 1), 0.6);
        History rate = Trials.all(estimate, History.class).get(index);
        double error = FiniteReach.error(
                rate.values().estimate(),
                Samples.of(rate.times(), t -> peak * Math.exp(-Math.pow((t - time) / width, 2))));
        assertTrue(error < 0.12, "error " + error);
    }

    @Test
    void theEndsPlaceOneDischargeAlongAndAcross() {
        Estimate estimate = Trials.solve(new ReachEnds(), problem("", FIRST, 1));
        assertFound(estimate, 0, new double[] {15, 2.5}, 2e-3, 900, 400);
    }

    @Test
    void twoZonesGiveADischargeOnEitherSideOfTheBend() {
        InverseProblem problem = problem(SECTIONS, FIRST + SECOND, 2);
        Estimate estimate = Trials.solve(new ZoneBalance(), problem);
        assertFound(estimate, 0, new double[] {15, 2.5}, 2e-3, 900, 400);
        assertFound(estimate, 1, new double[] {57.5, 25}, 3e-3, 1500, 500);
        for (InverseMethod method : List.of(new ZoneBalance(), new ReachEnds())) {
            assertThrows(
                    CancellationException.class, () -> method.solve(problem, Options.of(method), new Cancelling(130)));
        }
    }
}
