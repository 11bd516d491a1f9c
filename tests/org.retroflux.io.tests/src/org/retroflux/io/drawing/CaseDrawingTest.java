package org.retroflux.io.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.result.Points;
import org.retroflux.io.results.Finds;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.Discharge;
import org.retroflux.model.Scan;
import org.retroflux.model.file.CaseResource;

/** What lies within a meshed body is drawn at its place, and named in the words of its physics. */
class CaseDrawingTest {
    /** On the plate of 2 m by 1 m, drawn 200 pixels high. */
    private static List<Shape> draw(String physics, String content, Map<String, Points> scans) throws IOException {
        String text = "<case xmlns='urn:retroflux:case:1' physics='" + physics + "'>" + content + "</case>";
        Case root = CaseResource.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return new CaseDrawing(root, Optional.of(Finds.PLATE), scans)
                .draw(600, 200)
                .shapes();
    }

    private static <T extends Shape> List<T> of(List<Shape> shapes, Class<T> kind, Class<?> element) {
        return shapes.stream()
                .filter(shape -> element.isInstance(shape.element()))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static List<String> words(List<Shape> shapes) {
        return of(shapes, Shape.Label.class, EObject.class).stream()
                .map(Shape.Label::text)
                .toList();
    }

    @Test
    void aCrackAndTheScanOfAFileLieWhereTheCaseAndTheFilePutThem() throws IOException {
        List<Shape> shapes = draw("electric", """
                <rectangle width='2'/>
                <crack name='flaw' startX='0.5' startY='0.5' endX='unknown' endY='1'><unknown guess='1'/></crack>
                <boundary name='rim' current='3' admittance='unknown'/>
                <scan name='probe'><record file='probe.csv'/></scan>
                """, Map.of("probe first", Finds.plane(0, 0, 2, 0)));
        assertArrayEquals(
                new double[] {200, 124, 300, 24},
                of(shapes, Shape.Stroke.class, Crack.class).getFirst().points());
        assertEquals(
                List.of(100.0, 500.0),
                of(shapes, Shape.Dot.class, Scan.class).stream()
                        .map(Shape.Dot::x)
                        .toList());
        assertTrue(
                words(shapes)
                        .containsAll(List.of(
                                "rim: current = 3 A/m², admittance unknown",
                                "crack flaw: end x unknown",
                                "scan probe: 2 points")),
                words(shapes).toString());
    }

    @Test
    void aDischargeThatIsSoughtShowsTheStretchOfItsBounds() throws IOException {
        List<Shape> shapes = draw(
                "transport",
                "<reach/><discharge name='spill' x='unknown' y='unknown'><unknown of='x' min='0.5' max='9'/></discharge>",
                Map.of());
        assertArrayEquals(
                new double[] {200, 224, 500, 224, 500, 24, 200, 24, 200, 224},
                of(shapes, Shape.Stroke.class, Discharge.class).getFirst().points());
    }

    @Test
    void aCameraIsThinnedToAFewHundredDots() throws IOException {
        int dots = of(
                        draw(
                                "image",
                                "<picture temperature='unknown'/><scan name='c' x='0 to 255 by 1' y='0 to 255 by 1'/>",
                                Map.of()),
                        Shape.Dot.class,
                        Scan.class)
                .size();
        assertTrue(dots > 200 && dots < 400, dots + " dots");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<kernel/>",
                "<picture/><scan/>",
                "<disc/><crack/><leak/><interface><corner/></interface><wave/><water/><discharge/><scan/><boundary/><sensor face='rim'/>"
            })
    void aHalfTypedCaseGivesOnlyFinitePlaces(String content) throws IOException {
        of(draw("heat", content, Map.of()), Shape.Stroke.class, EObject.class)
                .forEach(line -> assertTrue(Arrays.stream(line.points()).allMatch(Double::isFinite)));
    }
}
