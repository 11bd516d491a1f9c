package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.result.Points;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.Sphere;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;

/** Draws a slab as a strip and a cylinder or sphere as a sector, with depth running to the right. */
public final class BodyDrawing {
    private static final double HALF_HEIGHT = 48;
    private static final double LINE = 15;
    private static final double ARROW = 26;
    private static final int ARC_STEPS = 16;

    private final Case root;
    private final LayeredBody body;
    private final double left;
    private final double right;
    private final DepthScale scale;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Sensor> sensors;
    private final int[] sensorRows;
    private final double middle;

    private BodyDrawing(Case root, LayeredBody body, double width) {
        this.root = root;
        this.body = body;
        left = Math.min(180, 0.33 * width);
        right = width - left;
        scale = new DepthScale(body, left, right);
        sensors = root.getSensors().stream()
                .filter(sensor -> Double.isFinite(Bodies.depth(body, sensor)))
                .sorted(Comparator.comparingDouble(sensor -> Bodies.depth(body, sensor)))
                .toList();
        LabelRows rows = new LabelRows();
        sensorRows = sensors.stream()
                .mapToInt(sensor -> rows.place(place(sensor), caption(sensor)))
                .toArray();
        middle = 20 + LINE * rows.count() + HALF_HEIGHT;
    }

    /** The drawing of a case, valid or not; it has no shapes unless the case has a layered body. */
    public static Drawing of(Case root, double width) {
        return of(root, Map.of(), width);
    }

    static Drawing of(Case root, Map<String, Points> scans, double width) {
        if (!(root.getGeometry() instanceof LayeredBody body)
                || body.getLayers().isEmpty()) {
            return new Drawing(width, 0, List.of(), (sensor, x, y) -> Map.of());
        }
        BodyDrawing drawing = new BodyDrawing(root, body, width);
        double bottom = drawing.layers();
        drawing.faces();
        drawing.scans(scans);
        drawing.sensors();
        for (EObject element : Contents.keyed(root)) {
            bottom += LINE;
            drawing.label(
                    element,
                    width / 2,
                    bottom,
                    Contents.caption(element, scans),
                    Shape.Anchor.MIDDLE,
                    Contents.colour(element));
        }
        drawing.label(body, width / 2, bottom + LINE, drawing.caption(), Shape.Anchor.MIDDLE, Palette.FAINT);
        return new Drawing(
                width, bottom + LINE + 8, List.copyOf(drawing.shapes), (sensor, x, y) -> drawing.locate(sensor, x));
    }

    /** Draws the layers with their names below, and gives the y at which those end. */
    private double layers() {
        LabelRows rows = new LabelRows();
        double below = middle + HALF_HEIGHT + 20;
        for (int i = 0; i < body.getLayers().size(); i++) {
            Layer layer = body.getLayers().get(i);
            double[] outline = DoubleStream.concat(
                            Arrays.stream(edge(scale.edge(i), 1)), Arrays.stream(edge(scale.edge(i + 1), -1)))
                    .toArray();
            shapes.add(new Shape.Area(
                    layer, outline, Palette.layer(root.getMaterials().indexOf(layer.getMaterial()))));
            if (i > 0 && body.getLayers().get(i - 1).getContactResistance() > 0) {
                shapes.add(new Shape.Stroke(body.getLayers().get(i - 1), edge(scale.edge(i), 1), Palette.INK, 3));
            }
            double x = (scale.edge(i) + scale.edge(i + 1)) / 2;
            String text = Captions.name(layer.getMaterial())
                    + (layer.getThickness() == null ? "" : ", " + Captions.length(layer.getThickness()));
            double y = below + LINE * rows.place(x, text);
            line(layer, Palette.FAINT, 0.6, x, middle + reach(x) - 4, x, y - 12);
            label(layer, x, y, text, Shape.Anchor.MIDDLE, Palette.INK);
        }
        return below + LINE * (rows.count() - 0.6);
    }

    private void faces() {
        List<String> faces = Bodies.faces(body);
        face(faces.getFirst(), left, -1);
        if (faces.size() > 1) {
            face(faces.getLast(), right, 1);
        } else {
            line(body, Palette.FAINT, 1, right, middle - 8, right, middle + 8);
            label(
                    body,
                    right + 10,
                    middle + 4,
                    body instanceof Sphere ? "centre" : "axis",
                    Shape.Anchor.START,
                    Palette.FAINT);
        }
    }

    /** Arrows into a face that has a condition and hatching on one that is insulated, with the words beside them. */
    private void face(String name, double x, int outward) {
        Boundary boundary = root.getBoundaries().stream()
                .filter(other -> name.equals(Bodies.face(other)))
                .findFirst()
                .orElse(null);
        List<String> lines = boundary == null ? new ArrayList<>() : new ArrayList<>(Captions.conditions(boundary));
        boolean varied = root.getLoadCases().stream()
                .flatMap(load -> load.getBoundaries().stream())
                .anyMatch(other -> name.equals(Bodies.face(other)));
        EObject element = boundary == null ? body : boundary;
        Colour colour = lines.isEmpty() ? Palette.FAINT : Captions.colour(boundary);
        double[] edge = edge(x, 1);
        shapes.add(new Shape.Stroke(element, edge, colour, 2));
        for (int i = 0; i <= ARC_STEPS; i++) {
            double atX = edge[2 * i];
            double atY = edge[2 * i + 1];
            if (lines.isEmpty() && !varied && i % 2 == 1) {
                line(element, colour, 1, atX, atY + 3, atX + 8 * outward, atY - 5);
            } else if (!lines.isEmpty() && i % 6 == 2) {
                double tip = atX + 7 * outward;
                line(element, colour, 1.6, atX + ARROW * outward, atY, tip, atY);
                line(element, colour, 1.6, tip + 6 * outward, atY - 4, tip, atY, tip + 6 * outward, atY + 4);
            }
        }
        if (lines.isEmpty()) {
            lines.add(varied ? "by load case" : "insulated");
        }
        lines.addFirst(boundary == null ? name : Captions.name(boundary));
        for (int i = 0; i < lines.size(); i++) {
            label(
                    element,
                    x + (ARROW + 8) * outward,
                    middle + 4 + LINE * (i - (lines.size() - 1) / 2.0),
                    lines.get(i),
                    outward < 0 ? Shape.Anchor.END : Shape.Anchor.START,
                    i == 0 ? Palette.INK : colour);
        }
    }

    /** A row of small dots for each scan, below the sensors. */
    private void scans(Map<String, Points> read) {
        List<EObject> scans = Elements.ofType(root, Literals.SCAN);
        for (EObject scan : scans) {
            for (double[] point : Contents.points((Scan) scan, read)) {
                shapes.add(new Shape.Dot(
                        scan,
                        scale.pixel(Bodies.coordinate(body, point[0])),
                        middle + 14 + 6 * (scans.indexOf(scan) % 5),
                        Contents.SCAN_DOT,
                        Contents.SCAN_COLOUR));
            }
        }
    }

    private void sensors() {
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            double x = place(sensor);
            double y = middle - HALF_HEIGHT - 14 - LINE * sensorRows[s];
            Colour colour = sensor.isCheckOnly() ? Palette.FAINT : Palette.INK;
            line(sensor, colour, 0.6, x, y + 4, x, middle);
            shapes.add(new Shape.Dot(sensor, x, middle, 4.5, colour));
            label(sensor, x, y, caption(sensor), Shape.Anchor.MIDDLE, colour);
        }
    }

    /** A sensor goes on stating its place the way it did, by depth or by x. */
    private Map<EAttribute, Double> locate(Sensor sensor, double x) {
        double thickness = scale.depth(right);
        if (sensor.getDepth() != null) {
            return Map.of(Literals.SENSOR__DEPTH, Locator.snap(scale.depth(x), thickness, 0, thickness));
        }
        double least = Math.min(Bodies.coordinate(body, 0), Bodies.coordinate(body, thickness));
        return Map.of(
                Literals.SENSOR__X,
                Locator.snap(Bodies.coordinate(body, scale.depth(x)), thickness, least, least + thickness));
    }

    private double place(Sensor sensor) {
        return scale.pixel(Bodies.depth(body, sensor));
    }

    private String caption(Sensor sensor) {
        return Captions.name(sensor) + ", " + Captions.length(Bodies.depth(body, sensor));
    }

    private String caption() {
        String size = body instanceof RoundBody
                ? " of radius " + Captions.length(Bodies.coordinate(body, 0))
                : ", " + Captions.length(Bodies.thickness(body)) + " thick";
        return body.eClass().getName() + size + "; sensors by their depth"
                + (scale.isToScale() ? "" : "; thin layers widened");
    }

    /** The points of the surface that crosses the middle line at x, downward or (direction −1) upward. */
    private double[] edge(double x, int direction) {
        double[] points = new double[2 * (ARC_STEPS + 1)];
        double radius = radius(x);
        for (int i = 0; i <= ARC_STEPS; i++) {
            double rise = direction * reach(x) * (2.0 * i / ARC_STEPS - 1);
            points[2 * i] = x
                    + (body instanceof RoundBody ? radius - Math.sqrt(Math.max(radius * radius - rise * rise, 0)) : 0);
            points[2 * i + 1] = middle + rise;
        }
        return points;
    }

    /** Half the height of the body at x. */
    private double reach(double x) {
        return body instanceof RoundBody ? HALF_HEIGHT * radius(x) / radius(left) : HALF_HEIGHT;
    }

    /** In pixels; for a slab it has no meaning. */
    private double radius(double x) {
        double bore = body instanceof RoundBody round ? round.getBoreRadius() / Bodies.thickness(body) : 0;
        return right - x + (right - left) * (bore > 0 ? Math.min(bore, 100) : 0);
    }

    private void line(EObject element, Colour colour, double width, double... points) {
        shapes.add(new Shape.Stroke(element, points, colour, width));
    }

    private void label(EObject element, double x, double y, String text, Shape.Anchor anchor, Colour colour) {
        shapes.add(new Shape.Label(element, x, y, text, anchor, colour));
    }
}
