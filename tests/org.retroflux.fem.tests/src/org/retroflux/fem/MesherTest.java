package org.retroflux.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.Edge;
import org.retroflux.fem.meshing.MeshingException;
import org.retroflux.fem.meshing.PolarMesher;
import org.retroflux.fem.meshing.PolygonMesher;

class MesherTest {
    private static List<Edge> loop(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Edge(
                        new double[] {xy[2 * i], xy[2 * i + 1]},
                        new double[] {xy[(2 * i + 2) % xy.length], xy[(2 * i + 3) % xy.length]},
                        0,
                        "edge" + i))
                .toList();
    }

    private static Mesh polygon(List<List<Edge>> loops) {
        return PolygonMesher.mesh(loops, "body", false, 0.3, face -> face.equals("edge0") ? 0.05 : 0.3);
    }

    private static void assertUntangled(Mesh mesh) {
        Mapping mapping = new Mapping(mesh);
        for (Cells cells : mesh.regions()) {
            for (Quadrature.Point point : Quadrature.of(cells.element())) {
                for (int cell = 0; cell < cells.size(); cell++) {
                    mapping.moveTo(cells, cell, point.basis());
                    assertTrue(mapping.orientation() > 0);
                }
            }
        }
    }

    @Test
    void anAxisIsGradedAndKeepsItsBreaks() {
        double[] stops = Axis.of(x -> 0.01 + 0.3 * x, 0, 0.37, 1).stops();
        assertTrue(stops[1] < 0.012 && stops.length < 16 && Arrays.binarySearch(stops, 0.37) > 0);
        assertEquals(10, Axis.of(x -> 0.1, 0, 1).cells());
        assertThrows(MeshingException.class, () -> Axis.of(x -> 1e-300, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void discAndRingHaveTheirArea(double bore) {
        Mesh mesh = PolarMesher.mesh(Axis.of(r -> 0.2, bore, 1), 32, radius -> "body");
        assertUntangled(mesh);
        assertEquals(Math.PI * (1 - bore * bore), Meshes.measure(mesh, mesh.regions()), 2e-5);
        assertEquals(2 * Math.PI * bore, Meshes.measure(mesh, mesh.face("bore")), 2e-5);
    }

    @Test
    void aPolygonWithHolesHasItsAreaAndFaces() {
        Mesh mesh = polygon(List.of(
                loop(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2),
                Edge.circle(0.5, 0.305, 0.3, "bore"),
                loop(1.2, 0.2, 1.2, 0.6, 1.7, 0.6, 1.7, 0.2)));
        assertUntangled(mesh);
        assertEquals(3 - Math.PI * 0.09 - 0.2, Meshes.measure(mesh, mesh.regions()), 2e-5);
        assertEquals(2 * Math.PI * 0.3, Meshes.measure(mesh, mesh.face("bore")), 1e-4);
    }

    @Test
    void randomStarsKeepTheirArea() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            int corners = 3 + random.nextInt(12);
            double[] radii = random.doubles(corners, 0.1, 1).toArray();
            double[] xy = new double[2 * corners];
            Arrays.setAll(xy, i -> radii[i / 2] * Math.cos(2 * Math.PI * (i / 2) / corners - i % 2 * Math.PI / 2));
            double area = IntStream.range(0, corners)
                    .mapToDouble(i -> radii[i] * radii[(i + 1) % corners] * Math.sin(2 * Math.PI / corners) / 2)
                    .sum();
            Mesh mesh = polygon(List.of(loop(xy)));
            assertUntangled(mesh);
            assertEquals(area, Meshes.measure(mesh, mesh.regions()), 1e-12);
        }
    }

    @Test
    void faultyOutlinesAreRefused() {
        List<Edge> square = loop(0, 0, 1, 0, 1, 1, 0, 1);
        Map<String, List<List<Edge>>> faulty = Map.of(
                "cross or touch", List.of(loop(0, 0, 1, 1, 1, 0, 0, 1)),
                "cross", List.of(loop(0, 0, 1, 0, 2, 0)),
                "stands twice", List.of(loop(0, 0, 1, 0, 1, 1, 0, 0)),
                "does not lie in the body", List.of(square, Edge.circle(3, 3, 0.1, "bore")));
        faulty.forEach((cause, loops) -> assertTrue(
                assertThrows(MeshingException.class, () -> polygon(loops))
                        .getMessage()
                        .contains(cause),
                cause));
    }
}
