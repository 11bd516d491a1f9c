package org.retroflux.ui.editor.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.io.drawing.Shape;
import org.retroflux.model.Layer;
import org.retroflux.model.Sensor;
import org.retroflux.ui.editor.OpenCase;
import org.retroflux.ui.testing.Ui;

/** Clicking and dragging in the drawing. */
class BodyViewTest {
    @TempDir
    Path folder;

    private OpenCase open;
    private BodyView view;

    private void open(String content) throws IOException {
        OpenCase.closeAll();
        open = OpenCase.of(folder, content);
        view = open.pane().find(BodyView.class);
        Ui.waitUntil("the body is drawn", () -> !view.sheet().drawing().shapes().isEmpty());
    }

    private Point pixel(int sensor) {
        return Ui.get(() -> {
            Sheet sheet = view.sheet();
            Shape.Dot dot = sheet.dot(open.root().getSensors().get(sensor));
            return new Point((int) Math.round(sheet.left() + sheet.zoom() * dot.x()), (int)
                    Math.round(sheet.top() + sheet.zoom() * dot.y()));
        });
    }

    private void drag(Point... path) {
        mouse(SWT.MouseDown, path[0]);
        Arrays.stream(path).forEach(point -> mouse(SWT.MouseMove, point));
        mouse(SWT.MouseUp, path[path.length - 1]);
    }

    private void mouse(int type, Point at) {
        Event event = new Event();
        event.button = 1;
        event.x = at.x;
        event.y = at.y;
        Ui.run(() -> view.notifyListeners(type, event));
    }

    private static Point between(Point one, Point other) {
        return new Point((one.x + other.x) / 2, (one.y + other.y) / 2);
    }

    @Test
    void aClickOpensTheFormOfWhatItHits() throws IOException {
        open(OpenCase.PLATE);
        Point inside = between(pixel(0), pixel(1));
        drag(new Point(inside.x, inside.y - 15));
        open.pane().waitForText("Contact resistance");
        assertInstanceOf(Layer.class, Ui.get(open.session()::selection));
        assertFalse(open.isDirty());
    }

    @Test
    void aDragMovesASensorInOneStep() throws IOException {
        open(OpenCase.PLATE);
        drag(pixel(0), pixel(1), between(pixel(0), pixel(1)));
        open.waitForXml("name=\"TC1\" depth=\"0.006\"");
        open.pane().waitForText("6 mm");
        Ui.run(open.session()::undo);
        assertFalse(open.isDirty());
    }

    @Test
    void aSensorStopsAtTheSurfaceAndKeepsItsCoordinate() throws IOException {
        open(OpenCase.PLATE.replace("slab", "cylinder").replace("depth", "x"));
        drag(pixel(0), new Point(0, 0));
        open.waitForXml("name=\"TC1\" x=\"0.01\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rectangle width='0.04'", "box width='0.04' height='0.01'"})
    void aSensorIsDraggedInAMeshedBody(String body) throws IOException {
        String z = body.startsWith("box") ? " z='0.002'" : "";
        open(OpenCase.PLATE
                .replace("<slab>", "<" + body + ">")
                .replace("</slab>", "</" + body.split(" ")[0] + ">")
                .replace("depth=\"0.002\"", "x='0.01' y='0.002'" + z)
                .replace("depth=\"0.01\"", "x='0.03' y='0.008'" + z));
        drag(pixel(0), between(pixel(0), pixel(1)));
        Sensor moved = open.root().getSensors().getFirst();
        assertEquals(0.02, moved.getX(), 3e-4);
        assertEquals(0.005, moved.getY(), 3e-4);
    }
}
