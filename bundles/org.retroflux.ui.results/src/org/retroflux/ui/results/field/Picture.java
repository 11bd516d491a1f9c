package org.retroflux.ui.results.field;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.retroflux.io.scene.Camera;
import org.retroflux.io.scene.Mark;
import org.retroflux.io.scene.Raster;
import org.retroflux.io.scene.ScaleBar;
import org.retroflux.io.scene.Scene;
import org.retroflux.io.scene.Vector;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.plot.Pixels;

/** A scene as a camera sees it in an area of some size. Coordinates are SWT's points. */
final class Picture {

    private static final int SPOT_RADIUS = 5;
    private static final int ROOM_FOR_A_NAME = 60;
    private static final int AXIS_LENGTH = 22;
    private static final int ENVELOPE_ALPHA = 80;

    private final Scene scene;
    private final Camera camera;
    private final Point size;
    private final int oversampling;
    private final UnaryOperator<Vector> projection;
    private final Raster raster;

    /** A place on the body, and how to get its value from those of one time. */
    record Probe(Vector place, ToDoubleFunction<double[]> value) {}

    /**
     * Works out what is visible.
     *
     * @param oversampling pixels for each point: 2 smooths the edges, and is sharp on a HiDPI screen
     */
    Picture(Scene scene, Camera camera, Point size, int oversampling) {
        this.scene = scene;
        this.camera = camera;
        this.size = size;
        this.oversampling = oversampling;
        projection = camera.projection(scene, size.x * oversampling, size.y * oversampling);
        raster = new Raster(scene.surface(), projection, size.x * oversampling, size.y * oversampling);
    }

    Optional<Probe> probe(Point at) {
        if (scene.spots().isEmpty()) {
            return raster.hit(at.x * oversampling, at.y * oversampling)
                    .map(hit -> new Probe(hit.place(scene.surface()), values -> hit.value(scene.surface(), values)));
        }

        return visibleSpots()
                .boxed()
                .min(Comparator.comparingDouble(spot -> distance(scene.spots().get(spot), at)))
                .filter(spot -> distance(scene.spots().get(spot), at) <= 3 * SPOT_RADIUS)
                .map(spot -> new Probe(scene.spots().get(spot), values -> values[spot]));
    }

    /** The marker that is drawn over a place. */
    Optional<Scene.Marker> markerAt(Vector place) {
        return markersWithin(locate(place), SPOT_RADIUS).findFirst();
    }

    Point locate(Vector place) {
        Vector seen = projection.apply(place);
        return new Point((int) (seen.x() / oversampling), (int) (seen.y() / oversampling));
    }

    ImageData body(double[] values, DoubleToIntFunction colourOf, Theme theme) {
        int[] pixels = raster.colour(values, colourOf, Pixels.of(theme.background()));
        return Pixels.image(pixels, size.x * oversampling, size.y * oversampling);
    }

    /** Paints what lies over the body: spots, markers, what was found, the scale and the directions of the axes. */
    void annotate(GC gc, double[] values, DoubleToIntFunction colourOf, Theme theme) {
        gc.setAntialias(SWT.ON);
        gc.setFont(JFaceResources.getDialogFont());
        int radius = scene.surface().flat()
                ? SPOT_RADIUS
                : Math.max(SPOT_RADIUS, (int) (0.2
                        * Math.min(size.x, size.y)
                        / Math.sqrt(scene.spots().size() + 16)));
        visibleSpots().forEach(spot -> {
            Point at = locate(scene.spots().get(spot));
            gc.setBackground(Theme.colour(colourOf.applyAsInt(values[spot])));
            gc.fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
        });

        scene.markers().forEach(marker -> paintMarker(gc, marker));
        scene.marks().forEach(mark -> paintMark(gc, mark));
        gc.setLineAttributes(new LineAttributes(1));
        gc.setForeground(theme.muted());
        paintScale(gc);
        paintAxis(gc, "x", new Vector(1, 0, 0));
        paintAxis(gc, "y", new Vector(0, 1, 0));
        if (!scene.surface().flat()) {
            paintAxis(gc, "z", new Vector(0, 0, 1));
        }
    }

    private Stream<Scene.Marker> markersWithin(Point centre, int radius) {
        return scene.markers().stream().filter(marker -> distance(marker.place(), centre) <= radius);
    }

    private double distance(Vector place, Point from) {
        Point seen = locate(place);
        return Math.hypot(seen.x - from.x, seen.y - from.y);
    }

    private IntStream visibleSpots() {
        return IntStream.range(0, scene.spots().size())
                .filter(spot -> !raster.hides(projection.apply(scene.spots().get(spot))));
    }

    /** Black on white shows on any colour. A marker inside the body is faint, and in a crowd it has no name. */
    private void paintMarker(GC gc, Scene.Marker marker) {
        Point at = locate(marker.place());
        gc.setForeground(Theme.LIGHT.text());
        gc.setBackground(Theme.LIGHT.background());
        gc.setAlpha(raster.hides(projection.apply(marker.place())) ? 130 : 255);
        gc.fillOval(at.x - 3, at.y - 3, 7, 7);
        gc.drawOval(at.x - 3, at.y - 3, 6, 6);
        Point extent = gc.stringExtent(marker.name());
        Rectangle label = new Rectangle(Math.min(at.x + 6, size.x - extent.x - 4), at.y + 4, extent.x + 4, extent.y);
        if (scene.spots().isEmpty()
                && at.x < size.x
                && markersWithin(at, ROOM_FOR_A_NAME).count() == 1) {
            gc.setAlpha(190);
            gc.fillRoundRectangle(label.x, label.y, label.width, label.height, 4, 4);
            gc.setAlpha(255);
            gc.drawString(marker.name(), label.x + 2, label.y, true);
        }
        gc.setAlpha(255);
    }

    /** The body is pale in both themes. Over colours, a white casing keeps a line apart from them. */
    private void paintMark(GC gc, Mark mark) {
        Path path = path(gc, mark);
        Color colour = Theme.LIGHT.series(mark.colour());
        if (mark.kind() == Mark.Kind.ENVELOPE) {
            gc.setBackground(colour);
            gc.setAlpha(ENVELOPE_ALPHA);
            gc.setFillRule(SWT.FILL_EVEN_ODD);
            gc.fillPath(path);
            gc.setAlpha(255);
        } else {
            boolean dashed = mark.kind() == Mark.Kind.ELLIPSE;
            LineAttributes line = new LineAttributes(dashed ? 1.3f : 2, SWT.CAP_FLAT, SWT.JOIN_ROUND);
            if (!scene.surface().isAllBare()) {
                gc.setForeground(Theme.LIGHT.background());
                gc.setLineAttributes(new LineAttributes(line.width + 1.6f, SWT.CAP_FLAT, SWT.JOIN_ROUND));
                gc.drawPath(path);
            }
            line.style = dashed ? SWT.LINE_DASH : SWT.LINE_SOLID;
            gc.setForeground(colour);
            gc.setLineAttributes(line);
            gc.drawPath(path);
            Point at = locate(mark.points().getFirst());
            gc.setForeground(Theme.LIGHT.text());
            gc.setBackground(Theme.LIGHT.background());
            gc.drawString(
                    mark.label(),
                    at.x + 7,
                    at.y - 4 - gc.getFontMetrics().getHeight(),
                    scene.surface().isAllBare());
        }
        path.dispose();
    }

    private Path path(GC gc, Mark mark) {
        List<Vector> points = mark.points().stream().map(this::onScreen).toList();
        float x = (float) points.getFirst().x();
        float y = (float) points.getFirst().y();
        Path path = new Path(gc.getDevice());
        if (mark.kind() == Mark.Kind.PLACE) {
            path.moveTo(x - SPOT_RADIUS, y);
            path.lineTo(x + SPOT_RADIUS, y);
            path.moveTo(x, y - SPOT_RADIUS);
            path.lineTo(x, y + SPOT_RADIUS);
        } else {
            path.moveTo(x, y);
            points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
        }
        return path;
    }

    private Vector onScreen(Vector place) {
        return projection.apply(place).times(1.0 / oversampling);
    }

    private void paintScale(GC gc) {
        ScaleBar bar = ScaleBar.of(this::onScreen);
        int right = size.x - 10;
        int left = right - (int) Math.round(bar.pixels());
        int y = size.y - 6;
        gc.drawPolyline(new int[] {left, y - 4, left, y, right, y, right, y - 4});
        Point extent = gc.stringExtent(bar.label());
        gc.drawString(bar.label(), left - extent.x - 6, y + 3 - extent.y, true);
    }

    private void paintAxis(GC gc, String name, Vector direction) {
        Vector seen = camera.rotated(direction);
        int reach = AXIS_LENGTH + 8;
        int x = scene.surface().flat() ? 10 : reach + 6;
        int y = size.y - x;
        gc.drawLine(x, y, x + (int) (AXIS_LENGTH * seen.x()), y + (int) (AXIS_LENGTH * seen.y()));
        Point extent = gc.stringExtent(name);
        gc.drawString(
                name, x + (int) (reach * seen.x()) - extent.x / 2, y + (int) (reach * seen.y()) - extent.y / 2, true);
    }
}
