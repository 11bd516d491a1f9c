package org.retroflux.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.units.Unit;

/** Shows a {@link Plot}, with zoom and a cursor that reads out the nearest point. */
public final class PlotCanvas extends Composite {
    private static final PlotAxis BLANK = new PlotAxis("", Unit.of(""), false);

    private final Caption caption;
    private final Axes axes;
    private final PlotGestures gestures;
    private Plot plot = new Plot("", "", BLANK, BLANK, List.of());
    private Span across;
    private Span up;
    private boolean zoomed;
    private Theme theme;
    private Viewport shapedFor;
    private List<TraceShape> shapes = List.of();
    private Optional<PlotPoint> cursor = Optional.empty();
    private Consumer<PlotPoint> picked = point -> {};

    public PlotCanvas(Composite parent) {
        super(parent, SWT.NONE);
        Theme.exempt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        caption = new Caption(this);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(caption);
        axes = new Axes(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(axes.control());
        axes.onPaint(this::paint);
        gestures = new PlotGestures(this, axes.area());
        axes.area()
                .getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = plot.title() + " " + readOut()));
        addListener(SWT.Resize, event -> getDisplay().asyncExec(this::showSpans));
        followTheme();
        show(plot);
    }

    /** Shows a plot. The zoom stays if the axes are the same as before, so that runs can be compared in detail. */
    public void show(Plot newPlot) {
        boolean keepZoom = zoomed && plot.x().equals(newPlot.x()) && plot.y().equals(newPlot.y());
        plot = newPlot;
        shapedFor = null;
        cursor = Optional.empty();
        caption.show(plot.title(), plot.note(), plot.traces());
        if (!keepZoom) {
            resetZoom();
        }
        layout(true);
        showSpans();
    }

    public Plot plot() {
        return plot;
    }

    /** The part of the horizontal axis that is in view. */
    public Span across() {
        return across;
    }

    /** The part of the vertical axis that is in view. */
    public Span up() {
        return up;
    }

    /** The control between the axes, which takes the mouse and the keys. */
    public Control area() {
        return axes.area();
    }

    /** What the cursor says; empty while there is none. */
    public String readOut() {
        return cursor.map(point -> point.describe(plot)).orElse("");
    }

    /** Sets what happens when the user clicks a point, or presses Enter on it. */
    public void onPick(Consumer<PlotPoint> listener) {
        picked = listener;
    }

    public void resetZoom() {
        across = Span.across(plot);
        up = Span.up(plot);
        zoomed = false;
        showSpans();
    }

    @Override
    public boolean setFocus() {
        return axes.area().forceFocus();
    }

    void zoom(Span newAcross, Span newUp) {
        across = newAcross;
        up = newUp;
        zoomed = true;
        showSpans();
    }

    Viewport viewport() {
        Point size = axes.area().getSize();
        return new Viewport(plot.x(), plot.y(), across, up, Math.max(size.x, 1), Math.max(size.y, 1));
    }

    Optional<PlotPoint> cursor() {
        return cursor;
    }

    void moveCursor(Optional<PlotPoint> point) {
        cursor = point;
        axes.area().redraw();
    }

    void pick() {
        cursor.ifPresent(picked);
    }

    private void showSpans() {
        if (!isDisposed()) {
            axes.show(plot, across, up);
        }
    }

    private void followTheme() {
        if (!isDisposed()) {
            theme = Theme.of(this);
            setBackground(theme.background());
            caption.setBackground(theme.background());
            axes.colour(theme);
            axes.control().redraw();
        }
    }

    private void paint(GC gc) {
        if (theme != Theme.of(this)) {
            getDisplay().asyncExec(this::followTheme);
        }
        Viewport view = viewport();
        if (!view.equals(shapedFor)) {
            shapes = plot.traces().stream()
                    .map(trace -> new TraceShape(trace, view))
                    .toList();
            shapedFor = view;
        }
        gc.setAntialias(SWT.ON);
        shapes.forEach(shape -> shape.paintBand(gc, theme));
        shapes.forEach(shape -> shape.paintValues(gc, theme));
        gc.setLineWidth(1);
        gc.setForeground(theme.muted());
        gestures.box().ifPresent(gc::drawRectangle);
        cursor.ifPresent(point -> paintCursor(gc, view, point));
        if (axes.area().isFocusControl()) {
            gc.setForeground(theme.grid());
            gc.drawRectangle(0, 0, view.width() - 1, view.height() - 1);
        }
    }

    private void paintCursor(GC gc, Viewport view, PlotPoint point) {
        int x = Math.round(view.x(point.x()));
        int y = Math.round(view.y(point.y()));
        gc.drawLine(x, 0, x, view.height());
        gc.setBackground(theme.series(point.trace().colour()));
        gc.fillOval(x - 4, y - 4, 9, 9);
        ReadOut.paint(gc, theme, readOut(), new Point(x, y), axes.area().getSize());
    }
}
