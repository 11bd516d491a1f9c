package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.io.plot.Palette;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/** Draws a meshed body by its edges, with its sensors and a key to its boundaries; a solid is seen obliquely. */
public final class OutlineDrawing {
    private static final double MARGIN = 24;
    private static final double MAX_HEIGHT = 240;
    // How far a unit of y moves a point of a solid to the right, and up.
    private static final double SLANT = 0.5;
    private static final double RISE = 0.45;
    private static final int MAX_NAMED_SENSORS = 16;

    /** The cosine of the least angle at which two facets make an edge. */
    private static final double CREASE = 0.8;

    private final Case root;
    private final Points nodes;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics down;
    private final double scale;
    private final double left;
    private final List<Shape> shapes = new ArrayList<>();

    private record Edge(int one, int other) {}

    private record Facet(String face, double[] normal) {}

    private OutlineDrawing(Case root, Points nodes, double width, double height) {
        this.root = root;
        this.nodes = nodes;
        across = IntStream.range(0, nodes.size())
                .mapToDouble(n -> project(node(n))[0])
                .summaryStatistics();
        down = IntStream.range(0, nodes.size())
                .mapToDouble(n -> project(node(n))[1])
                .summaryStatistics();
        scale = Math.min((width - 4 * MARGIN) / extent(across), height / extent(down));
        left = (width - scale * extent(across)) / 2;
    }

    /** The drawing of a valid case with its mesh. */
    public static Drawing of(Case root, BodyMesh mesh, double width) {
        return of(root, mesh, width, MAX_HEIGHT);
    }

    /** The drawing with the body at most so many pixels high; its margins and its key come on top of that. */
    public static Drawing of(Case root, BodyMesh mesh, double width, double height) {
        OutlineDrawing drawing = new OutlineDrawing(root, mesh.nodes(), width, height);
        drawing.edges(mesh);
        drawing.sensors();
        double y = 2 * MARGIN + drawing.scale * extent(drawing.down);
        for (Boundary boundary : root.getBoundaries()) {
            String text = Captions.name(boundary) + ": " + String.join(", ", Captions.conditions(boundary));
            drawing.shapes.add(
                    new Shape.Label(boundary, width / 2, y, text, Shape.Anchor.MIDDLE, Captions.colour(boundary)));
            y += 15;
        }
        String view = mesh.nodes().dimension() == 3 ? "x to the right, y away, z up" : "x to the right, y up";
        String note = view + (mesh.axisymmetric() ? " the axis" : "") + "; grey faces are insulated";
        drawing.shapes.add(new Shape.Label(root, width / 2, y, note, Shape.Anchor.MIDDLE, Palette.FAINT));
        return new Drawing(width, y + 8, List.copyOf(drawing.shapes), drawing::locate);
    }

    private void edges(BodyMesh mesh) {
        Map<Edge, Facet> open = new HashMap<>();
        for (BodyMesh.Part part : mesh.faces()) {
            int count = part.cell().corners();
            for (int first = 0; first < part.corners().length; first += count) {
                int[] corners = Arrays.copyOfRange(part.corners(), first, first + count);
                if (count == 2) {
                    draw(new Edge(corners[0], corners[1]), part.name());
                    continue;
                }
                Facet facet = new Facet(part.name(), normal(corners));
                for (int i = 0; i < count; i++) {
                    int next = corners[(i + 1) % count];
                    Edge edge = new Edge(Math.min(corners[i], next), Math.max(corners[i], next));
                    Facet neighbour = open.put(edge, facet);
                    if (neighbour != null && isEdge(facet, neighbour)) {
                        draw(edge, boundary(facet.face()).isPresent() ? facet.face() : neighbour.face());
                    }
                }
            }
        }
    }

    private static boolean isEdge(Facet one, Facet other) {
        double cosine = IntStream.range(0, 3)
                .mapToDouble(i -> one.normal()[i] * other.normal()[i])
                .sum();
        return !one.face().equals(other.face()) || Math.abs(cosine) < CREASE;
    }

    private double[] normal(int[] corners) {
        double[] u = new double[3];
        double[] v = new double[3];
        Arrays.setAll(u, axis -> nodes.get(corners[1], axis) - nodes.get(corners[0], axis));
        Arrays.setAll(v, axis -> nodes.get(corners[2], axis) - nodes.get(corners[0], axis));
        double[] normal = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
        double length = Math.hypot(Math.hypot(normal[0], normal[1]), normal[2]);
        return Arrays.stream(normal).map(part -> part / length).toArray();
    }

    private void draw(Edge edge, String face) {
        double[] from = pixel(node(edge.one()));
        double[] to = pixel(node(edge.other()));
        double[] points = {from[0], from[1], to[0], to[1]};
        shapes.add(boundary(face)
                .map(boundary -> new Shape.Stroke(boundary, points, Captions.colour(boundary), 2.2))
                .orElse(new Shape.Stroke(root.getGeometry(), points, Palette.FAINT, 1)));
    }

    private Optional<Boundary> boundary(String face) {
        return root.getBoundaries().stream()
                .filter(boundary -> face.equals(Bodies.face(boundary)))
                .findFirst();
    }

    private void sensors() {
        for (Sensor sensor : root.getSensors()) {
            if (sensor.getX() == null || sensor.getY() == null) { // the case is still being typed
                continue;
            }
            double[] at = pixel(Stream.of(sensor.getX(), sensor.getY(), sensor.getZ())
                    .mapToDouble(coordinate -> Objects.requireNonNullElse(coordinate, 0.0))
                    .toArray());
            shapes.add(new Shape.Dot(sensor, at[0], at[1], 3.5, Palette.INK));
            if (root.getSensors().size() <= MAX_NAMED_SENSORS) {
                shapes.add(new Shape.Label(
                        sensor, at[0] + 4, at[1] - 5, Captions.name(sensor), Shape.Anchor.START, Palette.INK));
            }
        }
    }

    private double[] node(int node) {
        return Arrays.copyOfRange(nodes.coordinates(), 3 * node, 3 * node + 3);
    }

    private double[] project(double[] point) {
        return nodes.dimension() == 3
                ? new double[] {point[0] + SLANT * point[1], -point[2] - RISE * point[1]}
                : new double[] {point[0], -point[1]};
    }

    private double[] pixel(double[] point) {
        double[] flat = project(point);
        return new double[] {left + scale * (flat[0] - across.getMin()), MARGIN + scale * (flat[1] - down.getMin())};
    }

    /** In a solid, a sensor keeps its z. */
    private Map<EAttribute, Double> locate(Sensor sensor, double x, double y) {
        double flatX = across.getMin() + (x - left) / scale;
        double flatY = down.getMin() + (y - MARGIN) / scale;
        boolean solid = nodes.dimension() == 3;
        double second = snap(solid ? -(flatY + Objects.requireNonNullElse(sensor.getZ(), 0.0)) / RISE : -flatY, 1);
        return Map.of(Literals.SENSOR__X, snap(solid ? flatX - SLANT * second : flatX, 0), Literals.SENSOR__Y, second);
    }

    private double snap(double coordinate, int axis) {
        DoubleSummaryStatistics range = IntStream.range(0, nodes.size())
                .mapToDouble(n -> nodes.get(n, axis))
                .summaryStatistics();
        return Locator.snap(coordinate, extent(range), range.getMin(), range.getMax());
    }

    private static double extent(DoubleSummaryStatistics range) {
        return range.getMax() - range.getMin();
    }
}
