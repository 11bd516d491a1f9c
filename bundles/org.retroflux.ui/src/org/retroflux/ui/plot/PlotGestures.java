package org.retroflux.ui.plot;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** What the mouse and the keys do in a plot. The guide's topic "result" lists them. */
final class PlotGestures {
    private static final double ZOOM_STEP = 1.25;
    private static final double PAN_STEP = 0.1;
    private static final int LEAST_DRAG = 6;
    private static final int PICK_RADIUS = 12;

    private final PlotCanvas canvas;
    private final Control area;
    private Optional<Point> pressed = Optional.empty();
    private Optional<Rectangle> box = Optional.empty();
    private boolean panning;

    PlotGestures(PlotCanvas canvas, Control area) {
        this.canvas = canvas;
        this.area = area;
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseExit, event -> canvas.hover(Optional.empty()));
        area.addListener(SWT.MouseDoubleClick, event -> canvas.resetZoom());
        area.addListener(SWT.MouseVerticalWheel, this::wheel);
        area.addListener(SWT.KeyDown, this::key);
        area.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        area.addListener(SWT.FocusIn, event -> area.redraw());
        area.addListener(SWT.FocusOut, event -> area.redraw());
    }

    /** The box that is being dragged out. */
    Optional<Rectangle> box() {
        return box;
    }

    private void press(Event event) {
        if (event.button <= 2) {
            area.forceFocus();
            pressed = Optional.of(new Point(event.x, event.y));
            panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
        }
    }

    private void move(Event event) {
        Viewport view = canvas.viewport();
        if (pressed.isEmpty()) {
            canvas.hover(Optional.of(new Point(event.x, event.y)));
            return;
        }
        Point start = pressed.get();
        if (panning) {
            pan((start.x - event.x) / (double) view.width(), (event.y - start.y) / (double) view.height());
            pressed = Optional.of(new Point(event.x, event.y));
        } else {
            box = Optional.of(new Rectangle(start.x, start.y, 0, 0).union(new Rectangle(event.x, event.y, 0, 0)))
                    .filter(dragged -> dragged.width >= LEAST_DRAG && dragged.height >= LEAST_DRAG);
            area.redraw();
        }
    }

    private void release(Event event) {
        move(event); // the last movement of a quick drag may not have been reported
        Viewport view = canvas.viewport();
        if (box.isPresent()) {
            Rectangle dragged = box.get();
            double width = view.width();
            double height = view.height();
            canvas.zoom(
                    view.across().part(dragged.x / width, (dragged.x + dragged.width) / width),
                    view.up().part(1 - (dragged.y + dragged.height) / height, 1 - dragged.y / height));
        } else if (pressed.isPresent() && !panning && event.count <= 1) {
            canvas.hover(Optional.of(new Point(event.x, event.y)));
            canvas.cursor()
                    .filter(at -> Math.hypot(view.x(at.x()) - event.x, view.y(at.y()) - event.y) <= PICK_RADIUS)
                    .ifPresent(at -> canvas.pick());
        }
        pressed = Optional.empty();
        box = Optional.empty();
    }

    /** A plot in a scrolling form leaves the wheel to the form until it has been clicked. */
    private void wheel(Event event) {
        if (area.isFocusControl() && event.count != 0) {
            Viewport view = canvas.viewport();
            double factor = event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP;
            scale(factor, event.x / (double) view.width(), 1 - event.y / (double) view.height());
            event.doit = false;
        }
    }

    private void key(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int up = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
        if (right == 0 && up == 0) {
            switch (event.character) {
                case '+', '=' -> scaleAboutCursor(1 / ZOOM_STEP);
                case '-' -> scaleAboutCursor(ZOOM_STEP);
                case '0' -> canvas.resetZoom();
                case SWT.CR -> canvas.pick();
                default -> {}
            }
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            pan(right * PAN_STEP, up * PAN_STEP);
        } else {
            step((event.stateMask & SWT.MOD1) != 0 ? 20 * right : right, up);
        }
    }

    /** Moves the cursor along its trace, or to another trace. */
    private void step(int points, int traces) {
        Viewport view = canvas.viewport();
        List<Trace> all = canvas.plot().traces().stream()
                .filter(trace -> trace.x().length > 0)
                .toList();
        canvas.moveCursor(canvas.cursor()
                .map(at ->
                        new PlotPoint(all.get(Math.floorMod(all.indexOf(at.trace()) + traces, all.size())), at.index()))
                .map(at -> at.moved(points))
                .or(() -> PlotPoint.nearest(canvas.plot(), view, view.width() / 2, view.height() / 2)));
    }

    private void pan(double right, double up) {
        canvas.zoom(canvas.across().part(right, 1 + right), canvas.up().part(up, 1 + up));
    }

    private void scaleAboutCursor(double factor) {
        Viewport view = canvas.viewport();
        Optional<PlotPoint> at = canvas.cursor().filter(point -> Double.isFinite(point.y()));
        scale(
                factor,
                at.map(point -> view.x(point.x()) / (double) view.width()).orElse(0.5),
                at.map(point -> 1 - view.y(point.y()) / (double) view.height()).orElse(0.5));
    }

    /** Scales both axes about a spot, which is given as shares of them. */
    private void scale(double factor, double across, double up) {
        canvas.zoom(
                canvas.across().part(across * (1 - factor), across + (1 - across) * factor),
                canvas.up().part(up * (1 - factor), up + (1 - up) * factor));
    }
}
