package org.retroflux.ui.results.field;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.retroflux.io.scene.Camera;

/** What the mouse and the keys do to a field. The guide's topic "result" lists them. */
final class FieldGestures {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final double ZOOM_STEP = 1.2;
    private static final int PIXELS_PER_KEY = 20;
    private static final int LEAST_DRAG = 3;

    private final FieldCanvas canvas;
    private final Control area;
    private Optional<Point> pressed = Optional.empty();
    private boolean dragged;

    private FieldGestures(FieldCanvas canvas, Control area) {
        this.canvas = canvas;
        this.area = area;
    }

    static void attach(FieldCanvas canvas, Control area) {
        FieldGestures gestures = new FieldGestures(canvas, area);
        area.addListener(SWT.MouseDown, gestures::press);
        area.addListener(SWT.MouseMove, gestures::move);
        area.addListener(SWT.MouseUp, gestures::release);
        area.addListener(SWT.MouseExit, event -> canvas.hover(Optional.empty()));
        area.addListener(SWT.MouseDoubleClick, event -> canvas.resetView());
        area.addListener(SWT.MouseVerticalWheel, event -> gestures.zoom(event.count, new Point(event.x, event.y)));
        area.addListener(SWT.KeyDown, gestures::key);
        area.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    private void press(Event event) {
        if (event.button <= 2) {
            area.forceFocus();
            pressed = Optional.of(new Point(event.x, event.y));
            dragged = false;
        }
    }

    private void move(Event event) {
        if (pressed.isEmpty()) {
            canvas.hover(Optional.of(new Point(event.x, event.y)));
            return;
        }
        int right = event.x - pressed.get().x;
        int down = event.y - pressed.get().y;
        if (dragged || Math.hypot(right, down) >= LEAST_DRAG) {
            dragged = true;
            pressed = Optional.of(new Point(event.x, event.y));
            canvas.look(pushed(right, down, event), true);
        }
    }

    private void release(Event event) {
        if (dragged) {
            canvas.look(canvas.camera(), false);
        } else if (pressed.isPresent() && event.count <= 1) {
            canvas.pin(new Point(event.x, event.y));
        }
        pressed = Optional.empty();
    }

    private void key(Event event) {
        Point centre = new Point(area.getSize().x / 2, area.getSize().y / 2);
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> canvas.look(pushed(-PIXELS_PER_KEY, 0, event), false);
            case SWT.ARROW_RIGHT -> canvas.look(pushed(PIXELS_PER_KEY, 0, event), false);
            case SWT.ARROW_UP -> canvas.look(pushed(0, -PIXELS_PER_KEY, event), false);
            case SWT.ARROW_DOWN -> canvas.look(pushed(0, PIXELS_PER_KEY, event), false);
            case '+', '=' -> zoom(1, centre);
            case '-' -> zoom(-1, centre);
            case '0' -> canvas.resetView();
            case SWT.CR -> canvas.pin(centre);
            default -> {}
        }
    }

    /** A solid turns; a section slides, as does a solid with Shift or the middle button. */
    private Camera pushed(int right, int down, Event event) {
        Point size = area.getSize();
        return canvas.isFlat() || (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) != 0
                ? canvas.camera().shifted(right / (double) size.x, down / (double) size.y)
                : canvas.camera().turned(right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    }

    private void zoom(int direction, Point spot) {
        Point size = area.getSize();
        double factor = Math.pow(ZOOM_STEP, Integer.signum(direction));
        canvas.look(
                canvas.camera().zoomed(factor, spot.x / (double) size.x - 0.5, spot.y / (double) size.y - 0.5), false);
    }
}
