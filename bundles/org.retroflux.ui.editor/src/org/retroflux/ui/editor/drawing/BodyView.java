package org.retroflux.ui.editor.drawing;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.retroflux.io.drawing.CaseDrawing;
import org.retroflux.io.drawing.Drawing;
import org.retroflux.model.Sensor;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Survey;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.look.Theme;

/** Draws the body with its boundaries and sensors. A click picks an element, and a sensor can be dragged. */
public final class BodyView extends Canvas {
    private static final int DRAG_THRESHOLD = 3;
    /** The width up to which a drawing gains by growing; beyond it, it is magnified. */
    private static final double FULL_WIDTH = 620;

    private static final double LEAST_WIDTH = 440;

    private final CaseSession session;
    private final Consumer<EObject> picked;
    private Sheet sheet;
    private Grip grip;

    /** An element under the mouse button. The sheet is kept, since labels that give way may shift the next one. */
    private static final class Grip {
        final EObject element;
        final Point start;
        final Sheet sheet;
        boolean dragged;

        Grip(EObject element, Point start, Sheet sheet) {
            this.element = element;
            this.start = start;
            this.sheet = sheet;
        }
    }

    /** A view that tells {@code picked} of the element that was clicked or dragged. */
    public BodyView(Composite parent, CaseSession session, Consumer<EObject> picked) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.session = session;
        this.picked = picked;
        Theme.exempt(this);
        getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = "Drawing of the body"));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> outdate());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> release());
        Live.follow(this, session, this::outdate);
    }

    private void outdate() {
        sheet = null;
        redraw();
    }

    /** The drawing as it lies on the canvas. */
    Sheet sheet() {
        if (sheet == null) {
            Point size = getSize();
            double zoom = Math.min(Math.clamp(size.x / FULL_WIDTH, 1, 1.5), Math.max(size.x, 1) / LEAST_WIDTH);
            sheet = Sheet.fit(draw(Math.max(size.x, 1) / zoom, size.y / zoom), size);
        }
        return sheet;
    }

    private Drawing draw(double width, double height) {
        Survey survey = session.findings().survey();
        CaseDrawing body = new CaseDrawing(session.root(), survey.mesh(), survey.scans());
        return body.draw(width, Math.max(height - body.draw(width, 1).height(), height / 2));
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(this);
        Point size = getSize();
        Painter.clear(gc, theme, size);
        if (sheet().drawing().shapes().isEmpty()) {
            String text = "The drawing appears once the geometry is complete.";
            Point extent = gc.textExtent(text);
            gc.setForeground(theme.muted());
            gc.drawText(text, (size.x - extent.x) / 2, (size.y - extent.y) / 2, true);
        } else {
            new Painter(gc, theme, sheet(), session.selection()).paint();
        }
    }

    private void press(Event event) {
        if (event.button == 1) {
            grip = sheet().elementAt(event.x, event.y)
                    .map(element -> new Grip(element, new Point(event.x, event.y), sheet()))
                    .orElse(null);
        }
    }

    private void move(Event event) {
        if (grip == null) {
            Optional<EObject> under = sheet().elementAt(event.x, event.y);
            setCursor(under.map(element -> getDisplay()
                            .getSystemCursor(element instanceof Sensor ? SWT.CURSOR_SIZEALL : SWT.CURSOR_HAND))
                    .orElse(null));
        } else if (grip.element instanceof Sensor sensor && grip.sheet.hasDot(sensor)) {
            grip.dragged |= Math.hypot(event.x - grip.start.x, event.y - grip.start.y) > DRAG_THRESHOLD;
            if (grip.dragged) {
                Map<EAttribute, Double> place = grip.sheet.drag(sensor, event.x - grip.start.x, event.y - grip.start.y);
                CompoundCommand change = new CompoundCommand();
                place.forEach((coordinate, value) ->
                        change.append(SetCommand.create(session.domain(), sensor, coordinate, value)));
                session.edit("Move Sensor", grip, () -> change);
                session.select(sensor);
            }
        }
    }

    private void release() {
        if (grip != null) {
            EObject element = grip.element;
            grip = null;
            picked.accept(element);
        }
    }
}
