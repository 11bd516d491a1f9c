package org.retroflux.io.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Result;
import org.retroflux.io.report.Report;
import org.retroflux.io.results.Finds;
import org.retroflux.io.results.Samples;
import org.retroflux.model.RfxFactory;

/** What is drawn over a body, and where. */
class ScenesTest {
    private static Scenes scenes(Dataset... datasets) {
        return new Scenes(RfxFactory.eINSTANCE.createCase(), List.of(datasets));
    }

    private static List<Mark> marks(Dataset dataset, Mark.Kind kind) {
        return scenes(dataset).found().orElseThrow().marks().stream()
                .filter(mark -> mark.kind() == kind)
                .toList();
    }

    private static Points points(int count, IntFunction<double[]> point) {
        return new Points(
                3,
                IntStream.range(0, count)
                        .mapToObj(point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    @Test
    void anEllipseIsTheContourThatHoldsNinetyFivePerCent() {
        List<Mark> ellipses = marks(Finds.leaks("leak"), Mark.Kind.ELLIPSE);
        assertEquals(1, ellipses.size(), "The second leak has no covariance");
        for (Vector point : ellipses.getFirst().points()) {
            double x = point.x() - 0.5;
            double y = point.y() - 0.25;
            double squared = (0.0025 * x * x - 2 * 0.0025 * x * y + 0.01 * y * y) / (0.01 * 0.0025 - 0.0025 * 0.0025);
            assertEquals(0.95, 1 - Math.exp(-squared / 2), 1e-6);
        }
    }

    @Test
    void anEnvelopeGoesOutAlongOneSideAndBackAlongTheOther() {
        assertEquals(
                List.of(0.85, 0.7, 0.9, 0.95),
                marks(Finds.wall("wall"), Mark.Kind.ENVELOPE).getFirst().points().stream()
                        .map(Vector::y)
                        .toList());
    }

    @Test
    void onlyRowsAndColumnsMakeALattice() {
        assertEquals(
                2 * 5 * 3,
                Lattice.of(points(24, p -> new double[] {p % 6, 2 * (p / 6), 1}))
                                .orElseThrow()
                                .triangles()
                                .length
                        / 3);
        assertTrue(Lattice.of(points(96, p -> new double[] {Math.cos(p % 24 * 0.26), Math.sin(p % 24 * 0.26), p / 24}))
                .isPresent());
        assertTrue(Lattice.of(points(36, p -> new double[] {p, 0, 0})).isEmpty());
        assertTrue(Lattice.of(points(36, p -> new double[] {Math.cos(p * Math.PI / 18), Math.sin(p * Math.PI / 18), 0}))
                .isEmpty());
        assertTrue(Lattice.of(points(36, p -> new double[] {p % 18, p / 18, 0})).isEmpty());
    }

    @Test
    void aFaceTakesTheValuesOfThePointsOnItsNodesAndTheMeanBetweenThem() {
        Points nodes = points(5, p -> p < 4 ? new double[] {p % 2, p / 2, 0} : new double[] {0.5, 0.5, 0});
        BodyMesh mesh = new BodyMesh(
                nodes, false, List.of(), List.of(new BodyMesh.Part("hot", BodyMesh.Cell.TRIANGLE, new int[] {
                    0, 1, 4, 1, 3, 4, 3, 2, 4, 2, 0, 4
                })));
        assertArrayEquals(
                new double[] {1, 2, 3, 6, 3},
                new FaceShading(mesh, "hot", Vector.all(nodes).subList(0, 4)).spread(new double[] {1, 2, 3, 6}),
                1e-9);
    }

    @Test
    void theReportShowsEveryKindAndLoadsNothing() {
        Result plain = Samples.result("front", 5, 1);
        String html = Report.html(Samples.with(plain, Finds.all("leak"), plain.provenance()));
        Stream.of(
                        "What was found",
                        "95 % ellipse",
                        "95 % envelope",
                        "leak: Indicator",
                        "Share of the draws",
                        "Chain 2",
                        "<th>leak (A)</th>",
                        "<td>none</td>",
                        "Position, x")
                .forEach(text -> assertTrue(html.contains(text), text));
        assertFalse(Pattern.compile("<script|href=(?!\"data:image/png)|src=")
                .matcher(html)
                .find());
    }

    @Test
    void aPictureUnpacksToItsPixels() throws IOException {
        byte[] png = Png.of(new int[] {0x010203, 0x000305}, 2, 1);
        int data = new String(png, StandardCharsets.ISO_8859_1).indexOf("IDAT") + 4;
        try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(png, data, png.length - data))) {
            assertArrayEquals(new byte[] {1, 1, 2, 3, -1, 1, 2}, rows.readAllBytes());
        }
        assertEquals(0xAE426082, ByteBuffer.wrap(png).getInt(png.length - 4), "The checksum that ends every PNG");
    }
}
