package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Simulation;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** What a face reports, and how its net flux is split. */
class OutputTest {
    private static final String RADIATING = "emissivity='0.8' surroundingsTemperature='26.85' ";

    /** A wall that conducts 1000 W/m² when its front is at 226.85 °C. */
    private static final String WALL = """
            <slab><layer material="wall" thickness="0.2"/></slab>
            <material name="wall" conductivity="1"/>
            <boundary name="back" temperature="26.85"/>
            <sensor name="a" depth="0.1"/>""" + Runs.STEADY;

    private static final double RADIATED = 0.8 * 5.670374419e-8 * (Math.pow(500, 4) - Math.pow(300, 4));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "flux='unknown' | flux* temperature",
                "flux='unknown' fluidTemperature='20' | flux* temperature htc",
                "flux='unknown' fluidTemperature='20' htc='5' | flux temperature applied-flux*",
                "flux='unknown' " + RADIATING + "| flux temperature incident applied-flux*",
                "temperature='unknown' fluidTemperature='20' | flux temperature* htc",
                "htc='unknown' fluidTemperature='20' " + RADIATING + "| flux temperature htc*",
                "htc='5' fluidTemperature='unknown' | flux temperature fluid-temperature*",
                "incidentFlux='unknown' htc='5' fluidTemperature='20' " + RADIATING + "| flux temperature incident*"
            })
    void aFaceReportsWhatItsUnknownDetermines(String condition, String expected) {
        assertEquals(
                expected,
                Cases.model(WALL + "<boundary name='front' " + condition + "/>").outputs().stream()
                        .map(output -> output.measure().id() + (output.block() == 0 ? "*" : ""))
                        .collect(Collectors.joining(" ")));
    }

    private static Map<String, Double> outputs(String condition, double unknown) {
        ForwardModel model = Cases.model(WALL + "<boundary name='front' " + condition + "/>");
        Solution solution = model.solve(new double[] {unknown}, Progress.NONE);
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < model.outputs().size(); i++) {
            values.put(model.outputs().get(i).measure().id(), solution.output(i)[0]);
        }
        return values;
    }

    @Test
    void theIncidentFluxIsTheSameWhicheverWayItIsSought() {
        String losses = RADIATING + "htc='10' fluidTemperature='26.85' ";
        double absorbed = 1000 + RADIATED + 10 * 200;
        for (Map<String, Double> found : Arrays.asList(
                outputs(losses + "temperature='unknown'", 226.85),
                outputs(losses + "flux='unknown'", absorbed),
                outputs(losses + "incidentFlux='unknown'", absorbed / 0.8))) {
            assertEquals(1000, found.get("flux"), 1e-6);
            assertEquals(226.85, found.get("temperature"), 1e-6);
            assertEquals(absorbed / 0.8, found.get("incident"), 1e-5);
        }
    }

    @Test
    void theCoefficientLeavesRadiationOut() {
        String furnace = RADIATING + "fluidTemperature='326.85' ";
        double expected = (1000 + RADIATED) / 100;
        assertEquals(
                expected, outputs(furnace + "temperature='unknown'", 226.85).get("htc"), 1e-6);
        assertEquals(
                expected, outputs(furnace + "flux='unknown'", 1000 + RADIATED).get("htc"), 1e-6);
    }

    @Test
    void aSimulatedFluxGivesTheCoefficientOnceTheFaceDiffersFromTheFluid() {
        Simulation run = Runs.simulate(Cases.UNIT_SLAB + """
                <boundary name="front" flux="-1" fluidTemperature="0"/>
                <sensor name="a" depth="0"/>
                <study endTime="1" timeStep="0.5"/>""");
        double[] htc = Runs.output(run, "front", Measure.HTC);
        assertTrue(Double.isNaN(htc[0]));
        assertEquals(-1 / 1.333323, htc[2], 1e-4);
    }

    /** T = exp(t − x) solves the equation, with the flux exp(t) at the front and −exp(t − 1) at the back. */
    @Test
    void theFluxThroughAHeldFaceIsOfSecondOrder() {
        String elements = Runs.UNIT_MATERIAL + """
                <slab><layer material="unit" thickness="1"/></slab>
                <initial temperature="exp(-x)"/>
                <boundary name="front" temperature="exp(t)"/>
                <boundary name="back" temperature="exp(t - 1)"/>
                <sensor name="a" depth="0.5"/>
                <study endTime="1" timeStep="0.1"/>""";
        double[] times = Cases.times(11, 0.1);
        LayeredSolution fine = Runs.divided(elements, 8, 32);
        assertArrayEquals(Samples.of(times, Math::exp), fine.output(0), 1e-4);
        assertArrayEquals(Samples.of(times, time -> -Math.exp(time - 1)), fine.output(2), 1e-4);
        assertEquals(
                2,
                Runs.order(
                        Runs.divided(elements, 2, 32).output(0),
                        Runs.divided(elements, 4, 32).output(0),
                        fine.output(0)),
                0.1);
    }
}
