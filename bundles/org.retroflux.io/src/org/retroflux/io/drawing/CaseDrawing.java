package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.model.Case;
import org.retroflux.model.Kernel;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Picture;

/**
 * A case with what is known of its body, ready to be drawn in the way that suits that.
 *
 * @param mesh empty if the body has none, or none yet
 * @param scans the points of the scans that have them in a file, by the names of those
 */
public record CaseDrawing(Case root, Optional<BodyMesh> mesh, Map<String, Points> scans) {
    private static final double BOX = 60;
    private static final double MIDDLE = 50;

    /**
     * The drawing; it has no shapes while the geometry is incomplete.
     *
     * @param height the most that a meshed body may take, in pixels; its margins and its key come on top of that
     */
    public Drawing draw(double width, double height) {
        if (root.getGeometry() instanceof Kernel kernel) {
            return signal(kernel, width);
        }
        Optional<BodyMesh> body = root.getGeometry() instanceof Picture
                ? frame()
                : mesh.filter(known -> root.getGeometry() instanceof MeshedBody);
        return body.map(known -> OutlineDrawing.of(root, known, scans, width, height))
                .orElseGet(() -> BodyDrawing.of(root, scans, width));
    }

    /** The rectangle around the pixels of a picture. */
    private Optional<BodyMesh> frame() {
        List<double[]> pixels = root.getScans().stream()
                .flatMap(scan -> Contents.points(scan, scans).stream())
                .toList();
        DoubleSummaryStatistics x =
                pixels.stream().mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics y =
                pixels.stream().mapToDouble(point -> point[1]).summaryStatistics();
        double[] corners = {
            x.getMin(), y.getMin(), 0, x.getMax(), y.getMin(), 0, x.getMax(), y.getMax(), 0, x.getMin(), y.getMax(), 0
        };
        BodyMesh.Part rim = new BodyMesh.Part("", BodyMesh.Cell.LINE, new int[] {0, 1, 1, 2, 2, 3, 3, 0});
        return Optional.of(new BodyMesh(new Points(2, corners), false, List.of(), List.of(rim)))
                .filter(frame -> x.getMax() > x.getMin() && y.getMax() > y.getMin());
    }

    /** A block between its input and the sensors. */
    private Drawing signal(Kernel kernel, double width) {
        double left = width / 2 - BOX;
        double right = width / 2 + BOX;
        Colour input = Captions.colour(kernel);
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape.Area(
                        kernel,
                        new double[] {left, MIDDLE - 28, right, MIDDLE - 28, right, MIDDLE + 28, left, MIDDLE + 28},
                        Palette.layer(0)),
                new Shape.Label(kernel, width / 2, MIDDLE + 4, Captions.name(kernel), Shape.Anchor.MIDDLE, Palette.INK),
                arrow(kernel, left - BOX, input),
                new Shape.Label(
                        kernel,
                        left - BOX - 6,
                        MIDDLE + 4,
                        input == Palette.UNKNOWN ? "input unknown" : "input",
                        Shape.Anchor.END,
                        input),
                arrow(kernel, right, Palette.INK)));
        root.getSensors().stream()
                .limit(1)
                .forEach(sensor -> shapes.add(new Shape.Label(
                        sensor,
                        right + BOX + 6,
                        MIDDLE + 4,
                        Captions.name(sensor) + (root.getSensors().size() > 1 ? ", …" : ""),
                        Shape.Anchor.START,
                        Palette.INK)));
        return new Drawing(width, 2 * MIDDLE, shapes, (sensor, x, y) -> Map.of());
    }

    private static Shape arrow(Kernel kernel, double from, Colour colour) {
        double tip = from + BOX - 3;
        return new Shape.Stroke(
                kernel,
                new double[] {from + 3, MIDDLE, tip, MIDDLE, tip - 7, MIDDLE - 4, tip, MIDDLE, tip - 7, MIDDLE + 4},
                colour,
                1.6);
    }
}
