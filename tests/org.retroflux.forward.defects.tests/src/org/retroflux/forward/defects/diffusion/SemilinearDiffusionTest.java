package org.retroflux.forward.defects.diffusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.defects.FlawedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class SemilinearDiffusionTest extends ForwardModelContract {

    private static final String DISC = """
            <disc elementSize="%s" refinements="0"><layer material="m" thickness="1"/></disc>
            <material name="m" conductivity="1" density="2" specificHeat="3"/>
            <study steady="true"/>
            """;
    private static final String PLATE = """
            <rectangle width="0.4" elementSize="0.025"><layer material="m" thickness="0.3"/></rectangle>
            <material name="m" conductivity="2" density="1000" specificHeat="4000"/>
            <boundary name="left" temperature="20 + 30*y"/>
            <scan name="s" x="0.1 to 0.4 by 0.1" y="0 0.3"/>
            <study steady="true"/>
            """;

    @Override
    protected List<Specimen> specimens() {
        String place = " name=\"d\" x=\"unknown\" y=\"unknown\" ";
        return List.of(
                new Specimen(
                        "an inert ellipse in a reacting plate",
                        Cases.model(PLATE + """
                                <boundary name="right" htc="5*abs(T - 10)^0.25" fluidTemperature="10" flux="300"/>
                                <source name="reaction" power="-0.1*T^3"/>
                                <inclusion %s radius="unknown" aspect="0.6" angle="30" conductivity="0.2" inert="true"/>
                                """.formatted(place)),
                        new double[] {0.12, 0.1, 0.06}),
                new Specimen(
                        "the size of a leak",
                        Cases.model(PLATE + "<boundary name=\"right\" flux=\"300\"/><leak" + place
                                + "radius=\"unknown\" velocityX=\"1e-5\" velocityY=\"1e-4*x\"/>"),
                        new double[] {0.12, 0.1, 0.04}),
                new Specimen(
                        "the velocity of a leak",
                        Cases.model(PLATE + "<boundary name=\"right\" flux=\"300\"/><leak" + place
                                + "radius=\"0.04\" velocityX=\"unknown\" velocityY=\"unknown\"/>"),
                        new double[] {0.12, 0.1, 1e-5, -2e-5}));
    }

    private static double[] readings(CaseFile file) {
        return Retroflux.model(Retroflux.readForSimulation(file))
                .solve(new double[0], Progress.NONE)
                .readings();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1.514286", "10, 0.660377"})
    void aConcentricInclusionConvergesToItsClosedForm(double conductivity, double amplitude) {
        double[] errors = Samples.of(new double[] {0.1, 0.05}, size -> {
            CaseFile file = Cases.of(DISC.formatted(size) + """
                    <boundary name="surface" flux="x"/><sensor name="s" x="1" y="0"/>
                    <inclusion name="d" x="0" y="0" radius="0.5" conductivity="%s"/>
                    """.formatted(conductivity));
            file.root().setPhysics(PhysicsKind.ELECTRIC);
            return Math.abs(readings(file)[0] - amplitude);
        });
        assertTrue(errors[1] < 3e-3 * amplitude && errors[1] < errors[0] / 1.8, Arrays.toString(errors));
    }

    @ParameterizedTest
    @CsvSource({"x, 0.2470, 0", "1 - exp(-0.09/(x^2 + y^2)), 0.6248, 0.6750"})
    void aCubicReactionGivesTheKnownPotentials(String stimulus, double atRim, double atCentre) {
        ForwardModel model = Cases.model(DISC.formatted(0.08) + """
                <source name="stimulus" power="%s"/><source name="reaction" power="-T^3"/>
                <sensor name="rim" x="1" y="0"/><sensor name="centre" x="0" y="0"/>
                <inclusion name="d" x="unknown" y="unknown" radius="unknown" conductivity="0.1"/>
                """.formatted(stimulus));
        double[] found = ((FlawedBody) model).backgrounds(() -> {}).getFirst().readings();
        assertArrayEquals(new double[] {atRim, atCentre}, found, 1e-3);
    }

    /** To second order in the velocity, the centre falls by ρcV/k times the integral of Green's function over the leak. */
    @Test
    void aLeakCarriesHeatDownstream() {
        double[] found = readings(Cases.of(DISC.formatted(0.05) + """
                <boundary name="surface" temperature="x"/><sensor name="s" x="0" y="0"/>
                <leak name="d" x="0" y="0" radius="0.3" velocityX="0.05" velocityY="0"/>
                """));
        double expected = -6 * 0.05 * 0.09 / 4 * (1 - 2 * Math.log(0.3));
        assertEquals(expected, found[0], -0.005 * expected);
    }

    @Test
    void stillWaterIsModelledLikeABodyThatConducts() {
        String common = """
                <leak name="d" x="4" y="2" radius="1" velocityX="2e-4" velocityY="1e-4"/>
                <sensor name="s" x="6" y="3"/><study steady="true"/>
                """;
        CaseFile pond = Cases.of(common + """
                <reach length="10" width="5" elementSize="1"/><boundary name="inflow" concentration="3"/>
                <water depth="2" velocity="0" dispersion="1e-3" crossDispersion="1e-3" decay="2e-5"/>
                """);
        pond.root().setPhysics(PhysicsKind.TRANSPORT);
        CaseFile plate = Cases.of(common + """
                <rectangle width="10" elementSize="1"><layer material="m" thickness="5"/></rectangle>
                <material name="m" conductivity="1e-3" density="1" specificHeat="1"/>
                <boundary name="left" temperature="3"/><source name="decay" power="-2e-5*T"/>
                """);
        assertArrayEquals(readings(plate), readings(pond), 1e-9);
    }

    @Test
    void aSimulationRefinesTheMesh() {
        CaseFile file = Cases.of("""
                <disc elementSize="0.4"><layer material="m" thickness="1"/></disc>
                <material name="m" conductivity="1"/><study steady="true"/>
                <boundary name="surface" temperature="x"/><sensor name="s" x="0.75" y="0"/><sensor name="t" x="-1" y="0"/>
                <inclusion name="d" x="0" y="0" radius="0.5" conductivity="3"/>
                """);
        Solution first = Retroflux.model(Retroflux.readForSimulation(file)).solve(new double[0], Progress.NONE);
        double exact = (0.75 - 0.125 / 0.75) / (1 - 0.125);
        assertTrue(Math.abs(first.readings()[0] - exact) > 1e-3);
        assertEquals(exact, first.refined(1e-3, Progress.NONE).readings()[0], 1e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x="0.5" | <sensor name="a" x="0" y="0"/> | the point (0.5, 0.1) lies outside the body
            x="0.1" | <sensor name="a" x="7" y="0"/> | the point (7, 0) lies outside the body
            x="y"   | <sensor name="a" x="0" y="0"/> | it cannot vary
            x="0.1" | <boundary name="back" flux="unknown"/> | the flux of boundary "back" must be known
            x="0.1" | <boundary name="back" flux="sqrt(x - 1)"/> | it has no value at
            x="0.1" | <boundary name="back" emissivity="1" surroundingsTemperature="0"/> | boundary "back" radiates
            x="0.1" | <obstacle name="o" x="0" y="0" radius="1"/> | has no obstacle
            """)
    void refusesWhatItCannotModel(String place, String element, String message) {
        String text =
                PLATE + element + "<inclusion name=\"d\" " + place + " y=\"0.1\" radius=\"0.05\" conductivity=\"1\"/>";
        String found =
                assertThrows(InputException.class, () -> Cases.model(text)).getMessage();
        assertTrue(found.contains(message), found);
    }

    @Test
    void saysSoWhenAReactionRunsAway() {
        CaseFile file = Cases.of(DISC.formatted(0.5) + """
                <boundary name="surface" temperature="0"/><sensor name="s" x="0" y="0"/>
                <source name="reaction" power="5*exp(T)"/>
                <inclusion name="d" x="0" y="0" radius="0.1" conductivity="0.5"/>
                """);
        assertThrows(SolverException.class, () -> readings(file));
    }
}
