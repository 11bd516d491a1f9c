package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.ui.help.HelpView;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.plot.Span;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;
import org.retroflux.ui.units.UnitSystem;

/** Zoom, read-out and units. */
class PlotTest extends WindowTestCase {
    @Test
    void aBoxZoomsAndTheCursorReadsOut() {
        run("Ramp", Made.result(List.of(Made.flux(11, time -> 1e4 * time))));
        assertEquals(
                "Net heat flux into the body (kW/m²)",
                show("front: Net heat flux").y().heading());
        Pointer pointer = new Pointer(canvas().area());

        pointer.hover(0.5, 0.5);
        assertTrue(Ui.get(canvas()::readOut).endsWith(": 50 kW/m² (49 to 51) at 5 s"), Ui.get(canvas()::readOut));
        pointer.press(SWT.ARROW_RIGHT);
        assertTrue(Ui.get(canvas()::readOut).endsWith("at 6 s"));
        window.screenshot("read-out");

        pointer.drag(0.2, 0.1, 0.7, 0.9);
        assertEquals(2, Ui.get(canvas()::across).from(), 0.05);
        assertEquals(7, Ui.get(canvas()::across).to(), 0.05);
        window.click("Reset the zoom");
        assertEquals(new Span(0, 10), Ui.get(canvas()::across));
    }

    @Test
    void axesAndExportedValuesFollowTheUnits() throws IOException {
        run(
                "Warming",
                Made.result(List.of(new History(
                        "front", Measure.TEMPERATURE, new double[] {0, 1}, Band.none(new double[] {0, 100})))));
        show("front: Surface temperature");

        Ui.run(UnitSystem.US_CUSTOMARY::makeCurrent);
        Ui.waitUntil("the axis is in °F", () -> plot().y().heading().equals("Surface temperature (°F)"));
        List<String> lines = Files.readAllLines(export("csv", "values.csv"));
        assertTrue(lines.getFirst().endsWith("Surface temperature (°F)"), lines.getFirst());
        assertEquals(List.of("0,32", "1,212"), lines.subList(1, 3));
    }

    @Test
    void oneSpikeAmongAMillionPointsIsDrawn() {
        Random random = new Random(3);
        History flux = Made.flux(1_000_000, time -> 1e4 * Math.sin(time) + 500 * random.nextGaussian());
        flux.values().estimate()[500_000] = 1e5;
        run("Long", Made.result(List.of(flux)));
        show("front: Net heat flux");

        ImageData picture =
                new ImageData(new Pane(canvas().area()).screenshot("million").toString());
        assertTrue(IntStream.rangeClosed(-2, 2)
                .mapToObj(dx -> picture.palette.getRGB(picture.getPixel(picture.width / 2 + dx, picture.height / 4)))
                .anyMatch(Ui.get(() -> Theme.of(canvas()).series(0).getRGB())::equals));
    }

    @Test
    void f1ExplainsTheViewThatHasTheFocus() {
        run("Ramp", Made.result(List.of(Made.flux(11, time -> 1e4 * time))));
        Ui.run(canvas()::setFocus);
        Ui.command("org.retroflux.ui.help");
        assertEquals(
                "Guide: result", Ui.get(() -> Ui.page().findView(HelpView.ID).getTitleToolTip()));
        window.screenshot("guide");
    }
}
