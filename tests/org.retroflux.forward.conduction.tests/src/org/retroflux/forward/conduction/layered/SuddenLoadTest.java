package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.result.Simulation;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** Loads that change faster than the sampling. */
class SuddenLoadTest {
    /** Of a step of 100 K. */
    private static final double OVERSHOOT = 1e-3;

    /** On the default, coarsest model, for sampling from far shorter to far longer than the body takes to settle. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "100",
                "table(t: 3 0; 3 100)",
                "table(t: 3.97 0; 3.97 100)",
                "table(t: 3.5 0; 3.501 100)",
                "table(t: 3 0; 4 100)",
                "if(t > 3, 100, 0)",
                "100*(t >= 3)",
                "100*min(floor(t/3.3), 1)"
            })
    void readingsRiseSteadilyAfterAStepAndNeverPassIt(String level) {
        for (String condition : List.of("temperature", "htc='0.1' fluidTemperature", "htc='30' fluidTemperature")) {
            for (double capacity = 1e-3; capacity < 1e3; capacity *= 3) {
                double[] readings = Runs.divided("""
                        <slab><layer material="any" thickness="1"/></slab>
                        <material name="any" conductivity="1" density="%s" specificHeat="1"/>
                        <initial temperature="0"/>
                        <boundary name="front" %s="%s"/>
                        <sensor name="a" depth="0"/><sensor name="b" depth="0.02"/>
                        <sensor name="c" depth="0.3"/><sensor name="d" depth="1"/>
                        <study endTime="11" timeStep="1"/>""".formatted(capacity, condition, level), 1, 1)
                        .readings();
                for (int i = 0; i < readings.length; i++) {
                    double least = i % 12 == 0 ? 0 : readings[i - 1];
                    assertTrue(
                            readings[i] > least - OVERSHOOT && readings[i] < 100 + OVERSHOOT,
                            condition + ", ρc = " + capacity + ": reading " + i + " is " + readings[i] + " after "
                                    + least);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table(t: 0.33 0; 0.33 100; 0.332 100; 0.332 0)", "100*(t > 0.33)*(0.332 > t)"})
    void aPulseBetweenTwoReadingsDeliversAllItsHeat(String flux) {
        String elements = Cases.UNIT_SLAB + """
                <boundary name="front" flux="%s"/>
                <sensor name="a" depth="0.1"/>
                <study endTime="4" timeStep="0.1"/>""".formatted(flux);
        assertEquals(0.2, Runs.divided(elements, 1, 1).readings()[40], 1e-9);
        Simulation run = Runs.simulate(elements);
        assertArrayEquals(
                Samples.of(
                        run.times(),
                        time -> 100 * (UnitSlab.step(0.1, time - 0.33) - UnitSlab.step(0.1, time - 0.332))),
                Runs.sensor(run, 0),
                1e-5);
    }

    @Test
    void soDoesASmoothPulseInAFormula() {
        double[] readings = Runs.divided(Cases.UNIT_SLAB + """
                <boundary name="front" flux="1000*exp(-((t - 0.343)/0.001)^2)"/>
                <sensor name="a" depth="0.1"/>
                <study endTime="4" timeStep="0.1"/>""", 1, 1).readings();
        assertEquals(Math.sqrt(Math.PI), readings[40], 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table(t: 0.3 0; 0.3 1)", "t > 0.3", "t >= 0.3", "t > 0.337"})
    void aJumpCostsNoOrder(String flux) {
        Runs.assertSecondOrder(Cases.UNIT_SLAB + """
                <boundary name="front" flux="%s"/>
                <sensor name="a" depth="0"/>
                <study endTime="1" timeStep="0.1"/>""".formatted(flux));
    }
}
