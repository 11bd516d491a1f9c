package org.retroflux.forward.conduction.meshed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.SteadyDiffusion;

class ElectricTest {
    private static final String PLATE = """
            <rectangle width="0.2"><layer material="steel" thickness="0.01"/></rectangle>
            <material name="steel" conductivity="5e6"/>
            <sensor name="A" x="0" y="0"/><sensor name="B" x="0.15" y="0.005"/>
            """;

    @TempDir
    Path folder;

    private CaseFile plate(String boundaries) throws IOException {
        return CaseFile.open(Files.writeString(
                folder.resolve("case.rfx"),
                "<case xmlns='urn:retroflux:case:1' physics='electric'>" + PLATE + boundaries + "</case>"));
    }

    private static double[] readings(CaseFile file) {
        return Retroflux.simulate(file, 0, 1, Progress.NONE).columns().stream()
                .mapToDouble(column -> column.values()[0])
                .toArray();
    }

    @Test
    void aCurrentFollowsOhmsLawAndItsResultsAreElectric() throws IOException {
        CaseFile file = plate("<boundary name='left' current='1e4'/>"
                + "<boundary name='right' admittance='1e7' ambientPotential='-400'/>");
        assertArrayEquals(new double[] {-400 + 14e-4, -400 + 11e-4}, readings(file), 1e-9);
        Simulation simulation = Retroflux.simulate(file.with("right.ambientPotential", "0"), 0, 1, Progress.NONE);
        assertEquals("V", simulation.columns().getFirst().unit());
        assertEquals(
                List.of("current A/m²", "potential V", "admittance S/m²"),
                simulation.datasets().stream()
                        .map(dataset ->
                                dataset.measure().id() + " " + dataset.measure().unit())
                        .distinct()
                        .toList());
    }

    @Test
    void aConductorThatNothingGroundsHasTheMeanZeroOnItsSurface() throws IOException {
        CaseFile file = plate("<boundary name='left' current='10'/><boundary name='right' current='-10'/>");
        assertArrayEquals(new double[] {2e-7, -1e-7}, readings(file), 1e-15);
        LinearBody body = ((SteadyDiffusion) Retroflux.model(Retroflux.readForSimulation(file))).linearBody();
        assertArrayEquals(
                readings(file), body.sensors().times(body.solver(body.matrix()).solve(body.load())), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "current='10' | 100 % of its currents are not balanced",
                "flux='10' | potential, current, admittance, ambientPotential",
                "potential='1' current='1' | current: a face cannot be given both its potential and its current",
                "admittance='1' | ambientPotential: it is missing",
                "admittance='-1' ambientPotential='0' | in S/m²",
                "current='T' | cannot depend on T",
                "emissivity='1' surroundingsTemperature='20' | no meaning in the physics"
            })
    void faultsAreToldInElectricWords(String attributes, String expected) {
        String message = assertThrows(
                        InputException.class, () -> readings(plate("<boundary name='left' " + attributes + "/>")))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
