package org.retroflux.forward.transport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.stream.Flowing;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

class ClosedFormsTest {
    private static Solution solve(String elements) {
        return Retroflux.model(StraightRiver.problem(elements)).solve(new double[0], Progress.NONE);
    }

    /** Ogata and Banks, A Solution of the Differential Equation of Longitudinal Dispersion in Porous Media (1961). */
    @Test
    void aFrontFromTheInlet() {
        double[] readings = solve("""
                        <reach length="160" width="1" mixed="true"/>
                        <water depth="1" velocity="1" dispersion="1"/>
                        <boundary name="inflow" concentration="1"/>
                        <sensor name="C" x="50"/>
                        <study endTime="75" timeStep="1"/>
                        """).refined(1e-5, Progress.NONE).readings();
        assertEquals(0.000275, readings[25], 3e-6);
        assertEquals(0.539507, readings[50], 3e-5);
        assertEquals(0.984208, readings[75], 3e-5);
    }

    /** The release is at (15, 8), far enough from the inflow and the banks for the plane to count as unbounded. */
    @Test
    void aPuffInThePlane() {
        double[] readings = solve("""
                        <reach length="45" width="16" elementSize="0.5"/>
                        <water depth="1" velocity="1" dispersion="1" crossDispersion="0.1"/>
                        <discharge name="puff" x="15" y="8" mass="1" time="0"/>
                        <sensor name="A" x="25" y="8"/>
                        <sensor name="B" x="27" y="9"/>
                        <sensor name="C" x="30" y="10"/>
                        <study endTime="10" timeStep="0.25"/>
                        """).readings();
        assertEquals(0.0251646, readings[40], 1e-5);
        assertEquals(0.0177332, readings[81], 1e-5);
        assertEquals(0.0049552, readings[122], 1e-5);
    }

    /** The same puff, turned by 37° on triangles. */
    @Test
    void aPuffInAnObliqueFlow() {
        double[] readings = solve("""
                        <polygon material="river" elementSize="0.7" refinements="0">
                          <corner x="-6" y="-12"/><corner x="27" y="13"/><corner x="19" y="24"/><corner x="-14" y="-1"/>
                        </polygon>
                        <material name="river"/>
                        <water depth="1" velocity="0.8" velocityY="0.6" dispersion="1" crossDispersion="0.1"/>
                        <discharge name="puff" x="0" y="0" mass="1" time="0"/>
                        <sensor name="A" x="8" y="6"/>
                        <sensor name="B" x="9" y="8"/>
                        <study endTime="10" timeStep="0.5"/>
                        """).readings();
        assertEquals(0.0251646, readings[20], 1e-4);
        assertEquals(0.0177332, readings[41], 1e-4);
    }

    @Test
    void aPlumeBetweenBanksWithDecay() {
        double[] times = Cases.times(121, 30);
        double[] readings = solve("""
                        <reach length="1500" width="60"/>
                        <water depth="2" velocity="0.4" dispersion="6" crossDispersion="0.15" decay="2e-4"/>
                        <discharge name="pipe" x="310" y="17" rate="table(t: 96 0; 96 0.1; 500 0.1; 700 0)"/>
                        <sensor name="C" x="900" y="40"/>
                        <study endTime="3600" timeStep="30"/>
                        """).refined(3e-7, Progress.NONE).readings();
        double[] expected = new StraightRiver(60, 2, 0.4, 6, 0.15, 2e-4)
                .plume(
                        new double[] {310, 17},
                        t -> t < 96 ? 0 : Math.clamp((700 - t) / 2000, 0, 0.1),
                        new double[] {900, 40},
                        times);
        assertArrayEquals(expected, readings, 3e-7);
    }

    /** The flux along the flow is −D ∂c/∂x, here of a steady profile e^(kx) with D k² − v k − R = 0. */
    @Test
    void theDispersiveFluxAtTheInflowAndInside() {
        double[] readings = solve("""
                        <reach length="100" width="3" mixed="true" refinements="1"/>
                        <water depth="2" velocity="1" dispersion="4" decay="0.14"/>
                        <boundary name="inflow" concentration="1"/>
                        <sensor name="in" face="inflow" measures="flux"/>
                        <sensor name="mid" x="20" measures="flux"/>
                        <study endTime="200" timeStep="10"/>
                        """).readings();
        assertEquals(0.4, readings[20], 3e-4);
        assertEquals(0.4 * Math.exp(-2), readings[41], 1e-4);
    }

    /** v·Δx/D is 2500. Plain Galerkin elements would send a saw-tooth upstream, undamped. */
    @Test
    void aSteadyDischargeAtAHighPecletNumberDoesNotReachUpstream() {
        double[] readings = solve("""
                        <reach length="1000" width="10" mixed="true" elementSize="25" refinements="0"/>
                        <water depth="1" velocity="1" dispersion="0.01"/>
                        <discharge name="pipe" x="507" rate="10"/>
                        <sensor name="above" x="300"/>
                        <sensor name="below" x="800"/>
                        <study endTime="1500" timeStep="10"/>
                        """).readings();
        assertArrayEquals(new double[151], Arrays.copyOf(readings, 151), 1e-4);
        assertEquals(1, readings[301], 1e-4);
        assertEquals(1, Samples.peak(readings), 0.08, "the overshoot at the front");
    }

    @Test
    void upwindingDoesNotSmearAPulse() {
        double[] readings = solve("""
                        <reach length="1000" width="10" mixed="true" elementSize="10" refinements="0"/>
                        <water depth="1" velocity="1" dispersion="0.2"/>
                        <discharge name="pipe" x="103" rate="exp(-((t - 200)/50)^2)"/>
                        <sensor name="C" x="900"/>
                        <study endTime="1300" timeStep="5"/>
                        """).readings();
        double[] expected = new StraightRiver(10, 1, 1, 0.2, Double.POSITIVE_INFINITY, 0)
                .plume(
                        new double[] {103, 0},
                        t -> Math.exp(-Math.pow((t - 200) / 50, 2)),
                        new double[] {900, 0},
                        Cases.times(261, 5));
        assertArrayEquals(expected, readings, 0.005 * Samples.peak(expected));
    }

    /** In a wedge the potential flow is radial, and a steady discharge ends up as its rate over the flow rate. */
    @Test
    void aComputedFlowSpreadsInAWedgeAndCarriesAllTheMass() {
        Solution solution = solve("""
                <polygon material="river" elementSize="4" refinements="0">
                  <corner x="100" y="-5"/><corner x="200" y="-10" face="outflow"/>
                  <corner x="200" y="10"/><corner x="100" y="5" face="inflow"/>
                </polygon>
                <material name="river"/>
                <water depth="2" flowRate="10" dispersion="1" crossDispersion="0.5"/>
                <discharge name="pipe" x="115" y="2" rate="3"/>
                <sensor name="out" face="outflow"/>
                <study endTime="1000" timeStep="20"/>
                """);
        Waterway water = ((Flowing) solution.model()).waterway();
        for (int node = 0; node < water.mesh().nodeCount(); node++) {
            double radius = Math.hypot(water.mesh().point(node)[0], water.mesh().point(node)[1]);
            double expected = 10 / (2 * 2 * Math.atan(0.05) * radius);
            boolean nearAStraightEnd = radius < 115 || radius > 180;
            assertEquals(expected, water.speed(node), (nearAStraightEnd ? 0.1 : 0.002) * expected);
        }
        assertEquals(0.3, solution.readings()[50], 1e-3); // the plain mean, not weighted by the flow
    }

    @Test
    void theTableOfResponsesIsWhatARunGives() {
        Releasing model = (Releasing) Retroflux.model(StraightRiver.problem("""
                <reach length="200" width="20" elementSize="10"/>
                <water depth="1" velocity="0.5" dispersion="0.3" crossDispersion="0.05" recovery="0.9"/>
                <discharge name="spill" x="unknown" y="unknown" rate="unknown"/>
                <sensor name="C" x="120" y="3"/>
                <study endTime="400" timeStep="10"/>
                """));
        double[] hat = new double[41];
        hat[3] = 1;
        Releasing.Found found = new Releasing.Found(0, new double[] {43, 7, 0}, hat);
        double[] run =
                model.solve(model.parameters(List.of(found)), Progress.NONE).readings();
        Releasing.Responses responses = model.responses(Progress.NONE);
        assertArrayEquals(
                Arrays.copyOfRange(run, 3, 41),
                Arrays.copyOf(responses.at(0, 43, 7).orElseThrow()[0], 38),
                1e-6 * Samples.peak(run));
        assertTrue(responses.at(0, 43, 21).isEmpty());
    }
}
