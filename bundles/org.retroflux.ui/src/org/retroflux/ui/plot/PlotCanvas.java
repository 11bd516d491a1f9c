package org.retroflux.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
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
    private final ColourBar colourBar;
    private final PlotGestures gestures;
    private Plot plot = new Plot("", "", BLANK, BLANK, List.of());
    private Span across;
    private Span up;
    private boolean zoomed;
    private Theme theme;
    private Viewport shapedFor;
    private List<TraceShape> shapes = List.of();
    private Optional<ImageData> backdrop = Optional.empty();
    private Optional<PlotPoint> cursor = Optional.empty();
    private Optional<Point> pointer = Optional.empty();
    private Consumer<PlotPoint> picked = point -> {};
    private Function<PlotPoint, Optional<String>> remark = point -> Optional.empty();

    public PlotCanvas(Composite parent) {
        super(parent, SWT.NONE);
        Theme.exempt(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(0, 0)
                .extendedMargins(0, 4, 0, 0)
                .applyTo(this);
        caption = new Caption(this);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(caption);
        axes = new Axes(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(axes.control());
        colourBar = new ColourBar(this);
        GridDataFactory.fillDefaults().applyTo(colourBar);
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
        boolean keepZoom = zoomed
                && plot.x().heading().equals(newPlot.x().heading())
                && plot.y().heading().equals(newPlot.y().heading());
        plot = newPlot;
        shapedFor = null;
        cursor = Optional.empty();
        caption.show(plot.title(), plot.note(), plot.legend());
        colourBar.show(plot.map().map(ColourMap::scale));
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
        return cursor.map(point -> remark.apply(point).map(text -> text + ". ").orElse("") + point.describe(plot))
                .or(() -> pointer.flatMap(this::describeMap))
                .orElse("");
    }

    /** Sets what happens when the user clicks a point, or presses Enter on it. */
    public void onPick(Consumer<PlotPoint> listener) {
        picked = listener;
    }

    /** Sets what the read-out says of a point besides its coordinates. */
    public void describeWith(Function<PlotPoint, Optional<String>> describer) {
        remark = describer;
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

    /** Follows the mouse, which is empty once it has left. */
    void hover(Optional<Point> mouse) {
        pointer = mouse;
        moveCursor(mouse.flatMap(at -> PlotPoint.nearest(plot, viewport(), at.x, at.y)));
    }

    void pick() {
        cursor.ifPresent(picked);
    }

    private Optional<String> describeMap(Point pixel) {
        double x = viewport().xValue(pixel.x);
        double y = viewport().yValue(pixel.y);
        return plot.map()
                .filter(map -> Double.isFinite(map.valueAt(x, y)))
                .map(map -> map.scale().axis().unit().format(map.valueAt(x, y), 5) + " at "
                        + plot.y().unit().format(y, 4) + ", " + plot.x().unit().format(x, 5));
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
            shapedFor = null;
            caption.redraw();
            colourBar.redraw();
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
            backdrop = plot.map().map(map -> map.pixels(view, theme.background()));
            shapedFor = view;
        }
        backdrop.ifPresent(picture -> Pixels.paint(gc, picture, axes.area().getSize()));
        gc.setAntialias(SWT.ON);
        shapes.forEach(shape -> shape.paintBand(gc, theme));
        shapes.forEach(shape -> shape.paintValues(gc, theme));
        gc.setLineWidth(1);
        gc.setForeground(theme.muted());
        gestures.box().ifPresent(gc::drawRectangle);
        cursor.ifPresentOrElse(
                point -> paintCursor(gc, view, point),
                () -> pointer.ifPresent(at ->
                        ReadOut.paint(gc, theme, readOut(), at, axes.area().getSize())));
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
