package org.retroflux.forward.conduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** What flux gauges, means and exposures read, and what the new unknowns do, against closed forms. */
class SensorKindsTest {
    private static final String UNIT = "<material name=\"unit\" conductivity=\"1\" density=\"1\" specificHeat=\"1\"/>";
    private static final String SLAB = "<slab><layer material=\"unit\" thickness=\"1\"/></slab>" + UNIT;
    private static final String SQUARE =
            "<rectangle width=\"1\" elementSize=\"0.1\"><layer material=\"unit\" thickness=\"1\"/></rectangle>" + UNIT;
    private static final String COLD_ENDS =
            "<boundary name=\"front\" temperature=\"0\"/><boundary name=\"back\" temperature=\"0\"/>";

    /** The last reading of each sensor, with every parameter a function of its node's depth. */
    private static double[] lastReadings(String elements, int sensors, DoubleUnaryOperator profile) {
        ForwardModel model = Cases.model(elements);
        double[] parameters = model.blocks().stream()
                .flatMapToDouble(
                        block -> Arrays.stream(block.nodes().along(block.nodes().dimension() - 1)))
                .map(profile)
                .toArray();
        double[] all = model.solve(parameters, Progress.NONE)
                .refined(1e-4, Progress.NONE)
                .readings();
        return IntStream.rangeClosed(1, sensors)
                .mapToDouble(s -> all[s * all.length / sensors - 1])
                .toArray();
    }

    @Test
    void gaugesFollowADecayingSine() {
        double[] read = lastReadings(SLAB + COLD_ENDS + """
                <initial temperature="unknown"/>
                <sensor name="middle" depth="0.5"/>
                <sensor name="front" face="front" measures="flux"/>
                <sensor name="back" depth="1" measures="flux"/>
                <sensor name="within" depth="0.25" measures="flux"/>
                <sensor name="slow" depth="0.5" exposure="1"/>
                <study endTime="0.1" timeStep="0.002"/>
                """, 5, depth -> Math.sin(Math.PI * depth));
        double rate = 0.1 * Math.PI * Math.PI;
        double left = Math.exp(-rate);
        assertArrayEquals(
                new double[] {
                    left, -Math.PI * left, -Math.PI * left, -Math.PI * left * Math.sqrt(0.5), (1 - left) / rate
                },
                read,
                1e-3);
    }

    /** T = t sin πy needs the source (1 + π² t) sin πy. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProfileActsWithItsFactor(boolean meshed) {
        double[] read = lastReadings(
                (meshed
                                ? SQUARE + "<sensor name=\"a\" x=\"0.3\" y=\"0.5\"/>"
                                : SLAB + "<sensor name=\"a\" depth=\"0.5\"/>")
                        + COLD_ENDS + """
                <initial temperature="0"/>
                <source name="s" power="unknown"><unknown varies="space" factor="1 + pi^2*t"/></source>
                <sensor name="b" face="front" measures="flux"/>
                <study endTime="1" timeStep="0.1"/>
                """,
                2,
                depth -> Math.sin(Math.PI * depth));
        double chords = meshed ? 0.01 : 0.001; // (π h)² / 12 for knots h apart
        assertEquals(1, read[0], chords);
        assertEquals(-Math.PI, read[1], Math.PI * chords);
    }

    /** T = x y + 1 is harmonic. */
    @Test
    void gaugesAndMeansOfAPlate() {
        double[] read = lastReadings(SQUARE + """
                <boundary name="front" temperature="1"/>
                <boundary name="back" htc="2" fluidTemperature="1 + 1.5*x"/>
                <boundary name="left" flux="-y"/>
                <boundary name="right" flux="y"/>
                <sensor name="held" x="0.35" y="0" measures="flux"/>
                <sensor name="cooled" x="0.35" y="1" measures="flux"/>
                <sensor name="whole" face="front" measures="flux"/>
                <sensor name="mean" face="back"/>
                <sensor name="weighted" face="back" weight="x"/>
                <study steady="true"/>
                """, 5, depth -> 0);
        assertArrayEquals(new double[] {-0.35, 0.35, -0.5, 1.5, 1 + 2.0 / 3}, read, 1e-5);
    }

    @Test
    void refusesASensorThatCannotBeThere() {
        String rest = COLD_ENDS + "<study steady=\"true\"/>";
        Map.of(
                        SQUARE + "<sensor name=\"a\" x=\"0.5\" y=\"0.5\" measures=\"flux\"/>", "read on the surface",
                        SQUARE + "<sensor name=\"a\" face=\"top\"/>", "no face \"top\"",
                        SLAB + "<sensor name=\"a\" face=\"left\"/>", "front or back",
                        SQUARE + "<sensor name=\"a\" face=\"front\" weight=\"x - 0.5\"/>", "weight",
                        SLAB + "<sensor name=\"a\" depth=\"0\"/><initial temperature=\"unknown\"/>",
                                "no effect on a steady state")
                .forEach((elements, words) -> {
                    String message = assertThrows(InputException.class, () -> Cases.model(elements + rest))
                            .getMessage();
                    assertTrue(message.contains(words), message);
                });
    }

    /** The tie of a held face costs its flux about half the digits, so the contract's limits are too tight for it. */
    @Test
    void aGaugeOnAHeldFaceHasItsDerivatives() {
        ForwardModel model = Cases.model(SQUARE + """
                <initial temperature="0"/>
                <boundary name="front" temperature="unknown"><unknown uniform="true" factor="1 + x*t"/></boundary>
                <sensor name="spot" x="0.35" y="0" measures="flux"/>
                <sensor name="whole" face="front" measures="flux"/>
                <study endTime="0.5" timeStep="0.1"/>
                """);
        double[] change = {0, 1, 3, 2, -1, 1};
        Solution rest = model.solve(new double[change.length], Progress.NONE);
        double[] response = rest.tangent(change);
        assertArrayEquals(model.solve(change, Progress.NONE).readings(), response, 1e-5 * Samples.peak(response));
        assertEquals(1, Samples.dot(change, rest.adjoint(response)) / Samples.dot(response, response), 1e-5);
    }
}
