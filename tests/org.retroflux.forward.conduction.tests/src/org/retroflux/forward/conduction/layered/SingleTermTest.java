package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.retroflux.forward.conduction.layered.Runs.STEADY;
import static org.retroflux.forward.conduction.layered.Runs.UNIT_MATERIAL;
import static org.retroflux.forward.conduction.layered.Runs.assertSecondOrder;
import static org.retroflux.forward.conduction.layered.Runs.sensor;
import static org.retroflux.forward.conduction.layered.Runs.simulate;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** Each term of the model alone, against a closed form. */
class SingleTermTest {
    private static final String BARE_SLAB = "<slab><layer material='unit' thickness='1'/></slab>" + UNIT_MATERIAL;

    private static void assertReads(DoubleUnaryOperator exact, Simulation run, double tolerance) {
        assertArrayEquals(Samples.of(run.times(), exact), sensor(run, 0), tolerance);
    }

    @Test
    void aContactIsAResistanceInSeriesAndASensorOnItReadsTheOuterLayer() {
        Simulation run = simulate("""
                <slab>
                  <layer material="unit" thickness="0.1" contactResistance="0.5"/>
                  <layer material="good" thickness="0.2"/>
                  <layer material="unit" thickness="0.35"/>
                </slab>
                <material name="good" conductivity="4"/>
                <boundary name="front" temperature="100"/>
                <boundary name="back" temperature="0"/>
                <sensor name="on" depth="0.1"/>
                <sensor name="behind" depth="0.100000005"/>
                <sensor name="joint" depth="0.3"/>""" + UNIT_MATERIAL + STEADY);
        assertArrayEquals(
                new double[] {90, 40, 35},
                new double[] {sensor(run, 0)[0], sensor(run, 1)[0], sensor(run, 2)[0]},
                1e-6);
    }

    @Test
    void twoLumpsInContactEvenOut() {
        assertReads(time -> 25 + 75 * Math.exp(-time * (1 + 1 / 3.0) / 2), simulate("""
                <slab>
                  <layer material="lump" thickness="1" contactResistance="2"/>
                  <layer material="lump" thickness="3"/>
                </slab>
                <material name="lump" conductivity="1e7" density="1" specificHeat="1"/>
                <initial temperature="table(x: 1 100; 1 0)"/>
                <sensor name="hot" depth="0.5"/>
                <study endTime="5" timeStep="0.5"/>"""), 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"slab, front, 1", "cylinder, surface, 2", "sphere, surface, 3"})
    void aUniformSourceMakesAParabolaAndLeavesThroughTheFace(String shape, String face, int dimensions) {
        LayeredSolution run = Runs.divided("""
                <%1$s><layer material="unit" thickness="2"/></%1$s>
                <boundary name="%2$s" temperature="10"/>
                <source name="heater" power="6"/>
                <sensor name="centre" depth="2"/>""".formatted(shape, face) + UNIT_MATERIAL + STEADY, 1, 1);
        assertEquals(10 + 6 * 4 / (2.0 * dimensions), run.readings()[0], 1e-9);
        assertEquals(-6 * 2.0 / dimensions, run.output(0)[0], 1e-9);
    }

    @Test
    void aSourceStaysInItsLayer() {
        assertReads(time -> 8 * 0.25 * 0.75 + 8 * 0.25 * 0.25 / 2, simulate("""
                <slab><layer name="foil" material="unit" thickness="0.25"/><layer material="unit" thickness="0.75"/></slab>
                <boundary name="back" temperature="0"/>
                <source name="heater" layer="foil" power="8"/>
                <sensor name="face" depth="0"/>""" + UNIT_MATERIAL + STEADY), 1e-9);
    }

    /** T = t²·cos πx solves the equation with this source. */
    @Test
    void aSourceOfTimePlaceAndTemperature() {
        String elements = Cases.UNIT_SLAB + """
                <source name="made" power="2*t*cos(pi*x) + pi^2*T"/>
                <sensor name="inside" x="0.2"/>
                <study endTime="0.4" timeStep="0.05"/>""";
        assertReads(time -> time * time * Math.cos(0.2 * Math.PI), simulate(elements), 5e-6);
        assertSecondOrder(elements);
    }

    @Test
    void anInitialCosineDecays() {
        String elements = BARE_SLAB + """
                <initial temperature="cos(pi*x)"/>
                <sensor name="inside" x="0.2"/>
                <study endTime="0.5" timeStep="0.05"/>""";
        assertReads(time -> Math.exp(-Math.PI * Math.PI * time) * Math.cos(0.2 * Math.PI), simulate(elements), 2e-5);
        assertSecondOrder(elements);
    }

    @Test
    void aLaggingSensorTrailsARamp() {
        String elements = Cases.UNIT_SLAB + """
                <source name="heater" power="3"/>
                <sensor name="slow" depth="0.5" lag="0.4"/>
                <study endTime="2" timeStep="0.1"/>""";
        assertReads(time -> 3 * (time - 0.4 * (1 - Math.exp(-time / 0.4))), simulate(elements), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"cylinder", "sphere"})
    void aHollowBodyHeatedFromItsBore(String shape) {
        String elements = """
                <%1$s boreRadius="0.1"><layer material="unit" thickness="0.9"/></%1$s>
                <boundary name="bore" flux="10"/>
                <boundary name="surface" temperature="0"/>
                <sensor name="inner" x="0.1"/>
                <sensor name="outer" x="1"/>""".formatted(shape) + UNIT_MATERIAL;
        double exact = shape.equals("cylinder") ? Math.log(10) : 0.1 * (10 - 1);
        assertReads(time -> exact, simulate(elements + STEADY), 2e-5 * exact);
        assertSecondOrder(elements + "<initial temperature='0'/><study endTime='0.5' timeStep='0.05'/>");
    }

    @Test
    void aLumpRadiatesToTheVoid() {
        double rate = 3 * 0.8 * 5.670374419e-8 / 1000;
        assertReads(time -> Math.cbrt(1 / (Math.pow(1273.15, -3) + rate * time)) - 273.15, simulate("""
                <slab><layer material="lump" thickness="0.001"/></slab>
                <material name="lump" conductivity="1e6" density="1000" specificHeat="1000"/>
                <initial temperature="1000"/>
                <boundary name="front" emissivity="0.8" surroundingsTemperature="-273.15"/>
                <sensor name="lump" depth="0.001"/>
                <study endTime="100" timeStep="10"/>"""), 0.02);
    }

    @Test
    void aRecordColumnDrivesAFaceAtUnevenTimes() {
        double[] times = {0, 0.01, 0.15, 0.2, 0.6, 0.61, 0.9, 1.2, 1.25, 1.8};
        Simulation run = Retroflux.simulate(
                Cases.withRecord(
                        Cases.UNIT_SLAB + "<boundary name='front' flux='column(gauge)'/><sensor name='a' depth='0.1'/>",
                        times,
                        "a,gauge",
                        Samples.of(times, time -> 1 + time),
                        Samples.of(times, UnitSlab::triangleFlux)),
                0,
                0,
                Progress.NONE);
        assertArrayEquals(times, run.times());
        assertReads(time -> UnitSlab.triangle(0.1, time), run, 1e-5);
    }

    @Test
    void withoutAnInitialStateTheBodyStartsAtTheMeanOfTheFirstReadings() {
        double[] times = Cases.times(6, 1);
        Simulation run = Retroflux.simulate(
                Cases.withRecord(
                        BARE_SLAB + "<sensor name='a' depth='0.1'/><sensor name='b' depth='0.9'/>",
                        times,
                        "a,b",
                        Samples.of(times, time -> 20 + time),
                        Samples.of(times, time -> 23 + time)),
                0,
                0,
                Progress.NONE);
        assertReads(time -> 21.5, run, 1e-9);
    }

    /** The peak of 0.2 K is far narrower than a step's rise, and must still take up its 50 K worth of heat. */
    @Test
    void aPeakOfTheSpecificHeatIsNotSteppedOver() {
        LayeredSolution run = Runs.divided("""
                <slab><layer material="wax" thickness="1"/></slab>
                <material name="wax" conductivity="1" density="1" specificHeat="table(T: 30 1; 30.1 501; 30.2 1)"/>
                <initial temperature="0"/>
                <boundary name="front" flux="table(t: 0 100; 1 100; 1 0)"/>
                <sensor name="back" depth="1"/>
                <study endTime="10" timeStep="0.25"/>""", 1, 1);
        assertEquals(50, run.readings()[40], 1e-5);
    }
}
