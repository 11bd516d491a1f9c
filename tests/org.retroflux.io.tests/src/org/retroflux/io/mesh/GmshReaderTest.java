package org.retroflux.io.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;

class GmshReaderTest {
    private static Path path(String name) {
        return Path.of("meshes", name + ".msh");
    }

    private static double measure(Mesh mesh, List<Cells> part) {
        return Arrays.stream(Samples.of(mesh, part).weights()).sum();
    }

    private static Mesh read(String text) {
        return GmshReader.read("part.msh", text.getBytes(StandardCharsets.UTF_8), 1, Set.of());
    }

    /** A tetrahedron and one of its sides, with gaps in the numbers. */
    private static String tetrahedron(String corners) {
        return """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Comments
                $Nodes are below
                $EndComments
                $Nodes
                5
                900 0 0 1
                10 0 0 0
                20 1 0 0
                31 0 1 0
                40 1 1 0
                $EndNodes
                $Elements
                2
                7 2 2 1 1 10 20 31
                77 4 2 2 1 %s
                $EndElements
                """.formatted(corners);
    }

    @ParameterizedTest
    @CsvSource({"wall-41,1", "wall-41-binary,2", "wall-41-all,1", "wall-22,2", "wall-22-binary,1"})
    void everyFormatGivesTheSameWall(String name, int order) {
        Mesh mesh = GmshReader.read(path(name), 1e-3, Set.of("hard coat", "7"));
        assertEquals(order, mesh.order());
        assertEquals(Set.of("hard coat", "7"), Set.copyOf(mesh.regionNames()));
        assertEquals(Set.of("hot", "4", "ends"), Set.copyOf(mesh.faceNames()));
        assertEquals(2e-4, measure(mesh, mesh.region("hard coat")), 1e-15);
        assertEquals(4e-4, measure(mesh, mesh.region("7")), 1e-15);
        assertEquals(0.02, measure(mesh, mesh.face("hot")), 1e-14);
        assertEquals(0.04, measure(mesh, mesh.face("ends")), 1e-14);
    }

    @Test
    void withoutGroupsTheEntitiesAreTheRegionsAndFaces() {
        Mesh mesh = GmshReader.read(path("wall-22-all"), 1, Set.of());
        assertEquals(List.of("surface 1", "surface 2"), mesh.regionNames());
        assertEquals(20, measure(mesh, mesh.face("curve 6")), 1e-11);
    }

    /** Straight sides would lose a tenth of the volume. */
    @ParameterizedTest
    @ValueSource(strings = {"rod-tetrahedra", "rod-hexahedra", "rod-hexahedra-20"})
    void secondOrderElementsFollowACurvedFace(String name) {
        Mesh mesh = GmshReader.read(path(name), 1, Set.of());
        assertEquals(Math.PI, measure(mesh, mesh.region("rod")), 0.01);
        assertEquals(2 * Math.PI, measure(mesh, mesh.face("side")), 0.01);
    }

    @Test
    void numbersMayHaveGapsAndLinesEndAsOnWindows() {
        Mesh mesh = read(tetrahedron("10 20 31 900").replace("\n", "\r\n"));
        assertEquals(4, mesh.nodeCount());
        assertEquals(1.0 / 6, measure(mesh, mesh.region("2")), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 10 31 900 | part.msh, element 77: it is inverted or flat
            10 20 31 40  | part.msh, element 77: it is inverted or flat
            10 20 40 900 | part.msh, element 7: it is in the group "1" but is no side
            10 20 31 901 | part.msh, line 18: element 77 has the node 901, which is not defined
            10 20 31     | part.msh, line 19: a whole number should stand here
            """)
    void aFaultyElementIsNamed(String corners, String message) {
        String found = assertThrows(InputException.class, () -> read(tetrahedron(corners)))
                .getMessage();
        assertTrue(found.startsWith(message), found);
    }

    @ParameterizedTest
    @CsvSource({"rod-prisms.msh,without prisms", "wall-40.msh,does not read format 4", "wall.geo,not a Gmsh mesh"})
    void whatCannotBeUsedIsRefused(String name, String cause) {
        String found = assertThrows(InputException.class, () -> GmshReader.read(Path.of("meshes", name), 1, Set.of()))
                .getMessage();
        assertTrue(found.contains(cause), found);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"wall-41", "wall-41-binary", "wall-41-all", "wall-22", "wall-22-binary", "rod-hexahedra-20"})
    void aDamagedFileGivesAMeshOrARefusal(String name) throws IOException {
        byte[] sound = Files.readAllBytes(path(name));
        Random random = new Random(name.hashCode());
        int trials = Integer.getInteger("retroflux.mutations", 300);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            try {
                Mesh mesh = GmshReader.read(name, mutate(sound, random), 1, Set.of());
                assertTrue(Double.isFinite(measure(mesh, mesh.regions())));
                assertFalse(PlainMesh.of(mesh).regions().isEmpty());
            } catch (InputException e) {
                assertTrue(e.place().startsWith(name) && e.remedy().endsWith("."), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < trials, refused + " refused");
    }

    private static byte[] mutate(byte[] sound, Random random) {
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        int at = random.nextInt(text.length());
        int end = Math.min(at + 1 + random.nextInt(40), text.length());
        switch (random.nextInt(6)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, end);
            case 2 -> text.insert(at, text.substring(at, end));
            case 3 ->
                text.insert(at, List.of("-", "99999999", "e300", " NaN ", "\n").get(random.nextInt(5)));
            case 4 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            default -> text.setCharAt(at, (char) random.nextInt(256));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
