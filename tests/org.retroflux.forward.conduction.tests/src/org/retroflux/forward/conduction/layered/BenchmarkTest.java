package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.retroflux.forward.conduction.layered.Runs.assertSecondOrder;
import static org.retroflux.forward.conduction.layered.Runs.sensor;
import static org.retroflux.forward.conduction.layered.Runs.simulate;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.result.Simulation;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** The published test cases, against their series solutions. */
class BenchmarkTest {
    private static final double[] DEPTHS = {0, 0.37, 1};
    private static final String SENSORS =
            "<sensor name='a' depth='0'/><sensor name='b' depth='0.37'/><sensor name='c' depth='1'/>";

    /** A simulation is refined to 2e-5 of the range of its readings. */
    private static void assertFollows(DoubleBinaryOperator exact, String elements) {
        Simulation run = simulate(elements);
        double range = Samples.peak(sensor(run, 0));
        for (int s = 0; s < DEPTHS.length; s++) {
            double depth = DEPTHS[s];
            assertArrayEquals(
                    Samples.of(run.times(), time -> exact.applyAsDouble(depth, time)), sensor(run, s), 2e-5 * range);
        }
        assertSecondOrder(elements);
    }

    @Test
    void nafemsT2BarWithRadiation() {
        String bar = """
                <slab><layer material="bar" thickness="0.1"/></slab>
                <material name="bar" conductivity="55.6"/>
                <boundary name="front" temperature="726.85"/>
                <boundary name="back" emissivity="0.98" surroundingsTemperature="26.85"/>
                <sensor name="end" x="0.1"/>""" + Runs.STEADY;
        assertEquals(927.0040, sensor(simulate(bar), 0)[0] + 273.15, 1e-4);
        assertEquals(55.6 * (1000 - 927.0040) / 0.1, Runs.divided(bar, 1, 1).output(0)[0], 0.1);
    }

    @Test
    void nafemsT3BarWithASineAtItsEnd() {
        String bar = """
                <slab><layer material="bar" thickness="0.1"/></slab>
                <material name="bar" conductivity="35" density="7200" specificHeat="440.5"/>
                <initial temperature="0"/>
                <boundary name="front" temperature="0"/>
                <boundary name="back" temperature="100*sin(pi*t/40)"/>
                <sensor name="inside" x="0.08"/>
                <study endTime="32" timeStep="8"/>""";
        assertArrayEquals(new double[] {0, 2.7871, 14.8646, 28.7749, 36.6031}, sensor(simulate(bar), 0), 1e-3);
        assertSecondOrder(bar);
    }

    @Test
    void theSeriesMatchTheirTables() {
        assertEquals(0.252313, UnitSlab.step(0, 0.05), 1e-6);
        assertEquals(0.158352, UnitSlab.step(0.5, 0.2), 1e-6);
        assertEquals(0.357833, UnitSlab.triangle(0, 0.6), 1e-6);
        assertEquals(0.340665, UnitSlab.triangle(1, 1.2), 1e-6);
    }

    @Test
    void slabUnderConstantFlux() {
        assertFollows(
                UnitSlab::step,
                Cases.UNIT_SLAB + SENSORS + "<boundary name='front' flux='1'/><study endTime='1' timeStep='0.05'/>");
    }

    @Test
    void becksTriangle() {
        assertFollows(UnitSlab::triangle, Cases.UNIT_SLAB + SENSORS + """
                <boundary name="front" flux="table(t: 0 0; 0.6 0.6; 1.2 0)"/>
                <study endTime="1.8" timeStep="0.06"/>""");
    }

    @Test
    void thickSteelBlock() {
        String block = """
                <slab><layer material="steel" thickness="0.2"/></slab>
                <material name="steel" conductivity="45" density="8000" specificHeat="401.79"/>
                <initial temperature="35"/>
                <boundary name="front" flux="3.2e5"/>
                <sensor name="inside" depth="0.025"/>
                <sensor name="surface" depth="0"/>
                <study endTime="30" timeStep="1"/>""";
        Simulation run = simulate(block);
        assertEquals(79.3136, sensor(run, 0)[30], 0.004);
        assertEquals(199.4428, sensor(run, 1)[30], 0.004);
        assertSecondOrder(block);
    }

    @ParameterizedTest
    @CsvSource({
        "slab, front, 0.950642, 0.643391, 0.533859, 0.348177",
        "cylinder, surface, 0.870174, 0.570228, 0.249380, 0.160338",
        "sphere, surface, 0.772312, 0.495912, 0.107977, 0.068740"
    })
    void quenchAtBiotOne(
            String shape, String face, double centre, double surface, double lateCentre, double lateSurface) {
        String body = """
                <%1$s><layer material="unit" thickness="1"/></%1$s>
                <initial temperature="1"/>
                <boundary name="%2$s" htc="1" fluidTemperature="0"/>
                <sensor name="centre" depth="1"/>
                <sensor name="outside" depth="0"/>
                <study endTime="1" timeStep="0.2"/>""".formatted(shape, face) + Runs.UNIT_MATERIAL;
        Simulation run = simulate(body);
        assertArrayEquals(
                new double[] {centre, surface, lateCentre, lateSurface},
                new double[] {sensor(run, 0)[1], sensor(run, 1)[1], sensor(run, 0)[5], sensor(run, 1)[5]},
                2e-5);
        assertSecondOrder(body);
    }

    /** With k = ρc = 1 + T/2, the variable T + T²/4 obeys the linear equation. */
    @ParameterizedTest
    @CsvSource({"1 + T/2", "table(T: -1 0.5; 0.3 1.15; 4 3)"})
    void propertiesThatRiseWithTemperature(String property) {
        assertFollows(
                (depth, time) -> 2 * (Math.sqrt(1 + UnitSlab.step(depth, time)) - 1),
                """
                <slab><layer material="varying" thickness="1"/></slab>
                <material name="varying" conductivity="%1$s" density="%1$s" specificHeat="1"/>
                <initial temperature="0"/>
                <boundary name="front" flux="1"/>
                <study endTime="1" timeStep="0.1"/>""".formatted(property) + SENSORS);
    }
}
