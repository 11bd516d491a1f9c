package org.retroflux.io.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.model.file.CaseResource;

class BodyDrawingTest {
    @Test
    void aSensorIsDrawnAtItsDepth() throws IOException {
        Drawing drawing = draw("<cylinder><layer thickness='0.01'/></cylinder><sensor name='A' x='0.0025'/>");
        double[] outline = ((Shape.Area) drawing.shapes().getFirst()).points();
        DoubleSummaryStatistics across = IntStream.range(0, outline.length / 2)
                .mapToDouble(i -> outline[2 * i])
                .summaryStatistics();
        Shape.Dot dot = (Shape.Dot) drawing.shapes().stream()
                .filter(Shape.Dot.class::isInstance)
                .findFirst()
                .orElseThrow();
        assertEquals(0.75, (dot.x() - across.getMin()) / (across.getMax() - across.getMin()), 1e-9);
    }

    @Test
    void facesSayWhatHoldsOnThem() throws IOException {
        String svg = SvgDrawing.render(
                draw("<slab><layer thickness='0.01'/></slab><boundary name='front' flux='unknown' htc='25'/>"));
        Stream.of(">q unknown<", ">h = 25 W/(m²·K)<", ">insulated<")
                .forEach(text -> assertTrue(svg.contains(text), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<slab/>",
                "<sphere boreRadius='1'><layer/></sphere><sensor/><boundary/>",
                "<cylinder><layer thickness='-1'/><layer thickness='1e-9'/></cylinder><sensor depth='5'/>"
            })
    void aHalfTypedCaseIsDrawnAsFarAsItGoes(String content) throws IOException {
        Drawing drawing = draw(content);
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Area area) {
                assertTrue(Arrays.stream(area.points()).allMatch(pixel -> pixel >= 0 && pixel <= 600));
            }
        }
        assertEquals(content.contains("layer"), !drawing.shapes().isEmpty());
    }

    private static Drawing draw(String content) throws IOException {
        String text = "<case xmlns='urn:retroflux:case:1'>" + content + "</case>";
        return BodyDrawing.of(CaseResource.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), 600);
    }
}
