package org.retroflux.forward.conduction.meshed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Measure;
import org.retroflux.testing.Cases;

/** Cases with known answers, through the case file. Those of NAFEMS are from Benchmark Tests for Thermal Analysis. */
class MeshedBenchmarksTest {
    private static final String STEADY = "<study steady=\"true\"/>";

    private static Solution run(String elements) {
        return Cases.model(elements).solve(new double[0], Progress.NONE);
    }

    private static double[] output(Solution solution, String subject, Measure measure) {
        List<Output> outputs = solution.model().outputs();
        return solution.output(IntStream.range(0, outputs.size())
                .filter(i -> outputs.get(i).subject().equals(subject)
                        && outputs.get(i).measure().equals(measure))
                .findFirst()
                .orElseThrow());
    }

    private static String nafemsT4(String mesh) {
        return """
                <rectangle width="0.6" %s><layer material="m" thickness="1"/></rectangle>
                <material name="m" conductivity="52"/>
                <boundary name="front" temperature="100"/>
                <boundary name="right" htc="750" fluidTemperature="0"/>
                <boundary name="back" htc="750" fluidTemperature="0"/>
                <sensor name="a" x="0.6" y="0.2"/><sensor name="b" x="0" y="0.5"/>
                <sensor name="c" x="0.3" y="0.5"/><sensor name="d" x="0" y="1"/>
                """.formatted(mesh) + STEADY;
    }

    @Test
    void plateWithConvectionOnItsOwnMesh() {
        Solution solution = run(nafemsT4("")).refined(0.01, Progress.NONE);
        assertArrayEquals(new double[] {18.2538, 35.4012, 28.3200, 3.3678}, solution.readings(), 0.01);
        double balance = 0.6 * (output(solution, "front", Measure.FLUX)[0] + output(solution, "back", Measure.FLUX)[0])
                + output(solution, "right", Measure.FLUX)[0];
        assertEquals(0, balance, 0.01, "W/m of about 10 000");
    }

    @ParameterizedTest
    @CsvSource({"0,17.954", "1,18.093", "2,18.214", "3,18.244"})
    void plateWithConvectionOnBilinearSquares(int refinements, double expected) {
        assertEquals(
                expected,
                run(nafemsT4("order=\"linear\" elementSize=\"0.1\" refinements=\"" + refinements + "\""))
                        .readings()[0],
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"linear,0.01,332.780,0.001", "linear,0.0025,332.958,0.001", "quadratic,0.005,332.970,0.003"})
    void hollowCylinderWithAHeatedBand(String order, double size, double kelvin, double tolerance) {
        Solution solution = run("""
                <rectangle axisymmetric="true" boreRadius="0.02" width="0.08" order="%s" elementSize="%s">
                  <layer material="m" thickness="0.14"/>
                </rectangle>
                <material name="m" conductivity="52"/>
                <boundary name="left" flux="5e5*(abs(y - 0.07) &lt; 0.03)"/>
                <boundary name="right" temperature="0"/>
                <boundary name="front" temperature="0"/>
                <boundary name="back" temperature="0"/>
                <sensor name="a" x="0.04" y="0.04"/>
                """.formatted(order, size) + STEADY);
        assertEquals(kelvin - 273.15, solution.readings()[0], tolerance);
    }

    /** T = 5x² + 10xy + 15y − 5z² + 15, from Morelli et al., doi:10.1002/nme.6713. */
    @Test
    void quadraticElementsReproduceAQuadraticInACube() {
        Solution solution = run("""
                <box width="1" height="1" elementSize="0.5"><layer material="m" thickness="1"/></box>
                <material name="m" conductivity="3"/>
                <boundary name="bottom" flux="-30*x - 45"/>
                <boundary name="left" flux="-30*y"/>
                <boundary name="right" flux="30 + 30*y"/>
                <boundary name="back" flux="-30"><report x="0.2" y="0.1 0.9" z="1"/></boundary>
                <boundary name="top" htc="5" fluidTemperature="5*x^2 + 16*x - 5*z^2 + 39"/>
                <sensor name="a" x="0.5" y="0.5" z="0.5"/><sensor name="b" x="0.3" y="0.1" z="0.8"/>
                """ + STEADY);
        assertArrayEquals(new double[] {25, 14.05}, solution.readings(), 1e-10);
        assertArrayEquals(new double[] {11.9, 25.5}, output(solution, "back", Measure.TEMPERATURE), 1e-10);
    }

    /** Wilson, Rydin and Orivuori (1988). The means are by the midpoint rule; the values are those of the series. */
    @Test
    void squareWithPropertiesThatVary() {
        String sensors = IntStream.range(0, 1600)
                .mapToObj(i -> "<sensor name=\"s" + i + "\" x=\"" + 0.075 * (i % 40 + 0.5) + "\" y=\""
                        + 0.075 * (i / 40 + 0.5) + "\"/>")
                .collect(Collectors.joining());
        double[] readings = run("""
                <rectangle width="3" elementSize="0.25"><layer material="m" thickness="3"/></rectangle>
                <material name="m" conductivity="1 + T/2" density="1" specificHeat="1 + T/2"/>
                <initial temperature="0"/>
                <boundary name="left" flux="1"/><boundary name="front" flux="1"/>
                <boundary name="right" temperature="1"/><boundary name="back" temperature="1"/>
                <study endTime="17.25" timeStep="1.725"/>
                """ + sensors).readings();
        double[] means = new double[4];
        IntStream.range(0, 1600).forEach(i -> means[i % 40 / 20 + 2 * (i / 800)] += readings[11 * i + 10] / 400);
        assertArrayEquals(new double[] {2.3796, 1.5853, 1.5853, 1.1969}, means, 3e-4);
    }

    /** A long cylinder at a Biot number of 1, at Fourier numbers of 0.2 and 1. */
    @Test
    void quenchedDisc() {
        double[] readings = run("""
                <disc><layer material="m" thickness="1"/></disc>
                <material name="m" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="1"/>
                <boundary name="surface" htc="1" fluidTemperature="0"/>
                <sensor name="centre" x="0" y="0"/><sensor name="surface" x="0.6" y="0.8"/>
                <study endTime="1" timeStep="0.2"/>
                """).refined(1e-4, Progress.NONE).readings();
        assertArrayEquals(
                new double[] {0.870174, 0.249380, 0.570228, 0.160338},
                new double[] {readings[1], readings[5], readings[7], readings[11]},
                1e-4);
    }

    /** The layered model shares only the laws with this one. */
    @Test
    void aLayeredBoxAgreesWithTheSlab() {
        String layers =
                "<layer name=\"coat\" material=\"a\" thickness=\"0.002\" contactResistance=\"2e-4\"/><layer material=\"b\" thickness=\"0.006\"/>";
        String rest = """
                <material name="a" conductivity="2 + 0.004*T" density="3000" specificHeat="800"/>
                <material name="b" conductivity="table(T: 0 50; 900 30)" density="7800" specificHeat="450 + 0.3*T"/>
                <initial temperature="20"/>
                <boundary name="front" incidentFlux="4e4*t" emissivity="0.9" surroundingsTemperature="20"/>
                <boundary name="back" temperature="20 + 3*t"/>
                <source name="cure" layer="coat" power="1e5*T"/>
                <study endTime="5" timeStep="0.5"/>
                """;
        Solution slab = run("<slab>" + layers
                        + "</slab><sensor name=\"a\" x=\"0.001\" lag=\"0.8\"/><sensor name=\"b\" x=\"0.004\"/>" + rest)
                .refined(1e-3, Progress.NONE);
        Solution box = run("<box width=\"5e-4\" height=\"5e-4\" elementSize=\"5e-4\">" + layers
                + "</box><sensor name=\"a\" x=\"0\" y=\"0\" z=\"0.001\" lag=\"0.8\"/><sensor name=\"b\" x=\"2e-4\" y=\"0\" z=\"0.004\"/>"
                + rest);
        assertArrayEquals(slab.readings(), box.readings(), 0.03);
        assertEquals(
                output(slab, "back", Measure.FLUX)[10],
                output(box, "back", Measure.FLUX)[10],
                50,
                "W/m² of about 30 000");
    }

    /** T = x² − y² solves the equation only with both conductivities in their places. */
    @Test
    void anOrthotropicPolygonWithAHole() {
        double[] readings = run("""
                <polygon material="m">
                  <corner x="0" y="0" face="rim"/><corner x="2" y="0" face="rim"/><corner x="1" y="2" face="rim"/>
                  <hole name="bore" x="1" y="0.6" radius="0.3"/>
                </polygon>
                <material name="m" conductivity="5" conductivityY="2"/>
                <boundary name="rim" temperature="x^2 - y^2"/><boundary name="bore" temperature="x^2 - y^2"/>
                <source name="sink" power="-6"/>
                <sensor name="a" x="1" y="1.3"/><sensor name="b" x="0.5" y="0.3"/>
                """ + STEADY).readings();
        assertArrayEquals(new double[] {-0.69, 0.16}, readings, 1e-5);
    }
}
