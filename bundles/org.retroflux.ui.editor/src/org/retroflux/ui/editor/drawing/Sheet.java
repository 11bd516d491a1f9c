package org.retroflux.ui.editor.drawing;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.retroflux.io.drawing.Drawing;
import org.retroflux.io.drawing.Shape;
import org.retroflux.model.Case;
import org.retroflux.model.Sensor;

/** A drawing placed on a canvas: its point p lies at offset + zoom · p. */
record Sheet(Drawing drawing, double zoom, double left, double top) {
    /** How many pixels a click may miss a line or a dot by. */
    private static final double REACH = 6;

    /** As large as the canvas allows, and in its middle. */
    static Sheet fit(Drawing drawing, Point canvas) {
        double zoom = Math.max(Math.min(canvas.x / drawing.width(), canvas.y / drawing.height()), 0.1);
        return new Sheet(
                drawing, zoom, (canvas.x - zoom * drawing.width()) / 2, (canvas.y - zoom * drawing.height()) / 2);
    }

    /** The element of the topmost shape at a pixel of the canvas. */
    Optional<EObject> elementAt(int canvasX, int canvasY) {
        double x = (canvasX - left) / zoom;
        double y = (canvasY - top) / zoom;
        return drawing.shapes().reversed().stream()
                .filter(shape -> !(shape.element() instanceof Case) && isHit(shape, x, y))
                .min(Comparator.comparingDouble(shape ->
                        shape instanceof Shape.Dot dot ? Math.hypot(dot.x() - x, dot.y() - y) : Double.MAX_VALUE))
                .map(Shape::element);
    }

    private static boolean isHit(Shape shape, double x, double y) {
        return switch (shape) {
            case Shape.Dot dot -> Math.hypot(dot.x() - x, dot.y() - y) <= dot.radius() + REACH / 2;
            case Shape.Area area -> encloses(area.points(), x, y);
            case Shape.Stroke line ->
                IntStream.range(1, line.points().length / 2)
                        .anyMatch(end -> distance(line.points(), 2 * end, x, y) <= REACH / 2 + line.width());
            case Shape.Label label -> {
                double width = Shape.Label.width(label.text());
                double start = label.x() - width * label.anchor().ordinal() / 2;
                yield x >= start && x <= start + width && y <= label.y() + 3 && y >= label.y() - 12;
            }
        };
    }

    /** By the number of edges that a ray to the left crosses. */
    private static boolean encloses(double[] points, double x, double y) {
        boolean inside = false;
        for (int i = 0; i < points.length; i += 2) {
            int j = (i + 2) % points.length;
            if (points[i + 1] > y != points[j + 1] > y) {
                inside ^=
                        x > points[i] + (points[j] - points[i]) * (y - points[i + 1]) / (points[j + 1] - points[i + 1]);
            }
        }
        return inside;
    }

    /** From the segment that ends at {@code points[end]}. */
    private static double distance(double[] points, int end, double x, double y) {
        double alongX = points[end - 2] - points[end];
        double alongY = points[end - 1] - points[end + 1];
        double toX = x - points[end];
        double toY = y - points[end + 1];
        double share = Math.clamp((toX * alongX + toY * alongY) / (alongX * alongX + alongY * alongY + 1e-12), 0, 1);
        return Math.hypot(toX - share * alongX, toY - share * alongY);
    }

    /** A sensor that is not at a point has only a line in the key. */
    boolean hasDot(Sensor sensor) {
        return drawing.shapes().stream().anyMatch(shape -> shape instanceof Shape.Dot && shape.element() == sensor);
    }

    /** The dot of a sensor that is drawn. */
    Shape.Dot dot(Sensor sensor) {
        return drawing.shapes().stream()
                .filter(shape -> shape instanceof Shape.Dot && shape.element() == sensor)
                .map(Shape.Dot.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** The coordinates of a sensor whose dot is moved by so many pixels of the canvas. */
    Map<EAttribute, Double> drag(Sensor sensor, int right, int down) {
        return drawing.locator()
                .locate(sensor, dot(sensor).x() + right / zoom, dot(sensor).y() + down / zoom);
    }
}
