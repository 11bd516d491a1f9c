package org.retroflux.forward.conduction.meshed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.testing.Cases;

/** Meshed cases from the file to the result folder, and what a user is told when they are faulty. */
class MeshedCaseTest {
    /** Two unit squares side by side, in millimetres. */
    private static final String MESH = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            3
            1 1 "hot"
            2 3 "copper"
            2 4 "lid"
            $EndPhysicalNames
            $Nodes
            6
            1 0 0 0
            2 1 0 0
            3 2 0 0
            4 0 1 0
            5 1 1 0
            6 2 1 0
            $EndNodes
            $Elements
            4
            1 1 2 1 1 1 4
            2 1 2 2 2 3 6
            3 3 2 3 1 1 2 5 4
            4 3 2 4 2 2 3 6 5
            $EndElements
            """;

    private static final String CASE = """
            <mesh file="part.msh" unit="mm">
              <region name="lid" material="steel"/>
              <contact between="lid" and="copper" resistance="1e-4"/>
            </mesh>
            <material name="copper" conductivity="400"/><material name="steel" conductivity="20"/>
            <boundary name="hot" flux="1e5"><report y="0 to 0.001 by 0.0005"/></boundary>
            <boundary name="cold" face="2" temperature="10"/>
            <sensor name="a" x="0" y="0.0005"/>
            <study steady="true"/>
            """;

    @TempDir
    Path folder;

    private CaseFile open(String elements) throws IOException {
        return Cases.of(elements).withMesh(Files.writeString(folder.resolve("part.msh"), MESH));
    }

    @Test
    void aMeshFileIsSimulatedAndItsFieldIsKept() throws IOException {
        Simulation simulation = Retroflux.simulate(open(CASE), 0, 0, Progress.NONE);
        assertEquals(10 + 0.25 + 10 + 5, simulation.columns().getFirst().values()[0], 1e-6);
        assertEquals(List.of(), simulation.warnings());

        Path result = folder.resolve("result");
        ResultFolder.write(simulation, result, Progress.NONE);
        assertEquals(
                "x,y,estimate,lower,upper",
                Files.readAllLines(result.resolve("hot-temperature.csv")).getFirst());
        assertTrue(Files.readString(result.resolve("body-temperature-field.pvd"))
                .contains("body-temperature-field-0000.vtu"));
        Field written = (Field) simulation.datasets().getLast();
        Field read = (Field) ResultFolder.readSimulation(result).datasets().getLast();
        assertArrayEquals(written.atTime(0), read.atTime(0));
        assertArrayEquals(
                written.mesh().regions().getLast().corners(),
                read.mesh().regions().getLast().corners());
        assertEquals(List.of("hot", "2"), read.mesh().faceNames());

        Matcher array = Pattern.compile("Name=\"temperature\" format=\"binary\">.{24}([^<]*)<")
                .matcher(Files.readString(result.resolve("body-temperature-field-0000.vtu")));
        assertTrue(array.find());
        try (InputStream packed = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(array.group(1))))) {
            assertEquals(
                    DoubleBuffer.wrap(written.atTime(0)),
                    ByteBuffer.wrap(packed.readAllBytes())
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .asDoubleBuffer());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            face="2"           | face="cold"       | the mesh has no face "cold". Use one of "hot", "2"
            region name="lid"  | region name="cap" | the mesh has no region "cap"
            name="copper"      | name="brass"      | the region "copper" has no material
            and="copper"       | and="lid"         | it names the same region twice
            x="0" y="0.0005"   | x="1" y="0.5"     | sensor "a", x: the point (1, 0.5) lies outside the body, which spans x from 0 to 0.002
            x="0" y="0.0005"   | depth="0"         | is placed by its coordinates
            <report            | <report x="0.001" | lies off the face "hot"
            by 0.0005          | by -1             | does not reach its end
            0 to               | 0 until           | is no series of numbers
            flux="1e5"         | flux="ln(y - 1)"  | it has no value at y =
            conductivity="20"  | conductivity="x"  | it cannot depend on x
            temperature="10"   | flux="0"          | nothing fixes the level
            unit="mm"          | refinements="7"   | above the limit
            """)
    void aFaultIsNamed(String sound, String faulty, String message) {
        String found = assertThrows(
                        InputException.class,
                        () -> Retroflux.simulate(open(CASE.replace(sound, faulty)), 0, 0, Progress.NONE))
                .getMessage();
        assertTrue(found.contains(message), found);
    }

    @Test
    void aBodyIsDrawnBeforeTheRestOfItsCaseIsTyped() {
        BodyMesh mesh = Retroflux.mesh(
                        Cases.of(
                                "<rectangle axisymmetric=\"true\" width=\"1\"><layer material=\"m\" thickness=\"1\"/></rectangle><material name=\"m\"/><boundary/><sensor/>"))
                .orElseThrow();
        assertEquals(Set.of("front", "back", "right"), Set.copyOf(mesh.faceNames()));
        assertThrows(InputException.class, () -> Retroflux.mesh(Cases.of("<box/>")));
        assertEquals(Optional.empty(), Retroflux.mesh(Cases.of(Cases.UNIT_SLAB)));
    }
}
