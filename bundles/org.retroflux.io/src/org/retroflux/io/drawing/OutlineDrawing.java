package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.scene.Scene;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;

/** Draws a meshed body by its edges, with its sensors and a key to its boundaries; a solid is seen obliquely. */
final class OutlineDrawing {
    private static final double MARGIN = 24;

    // How far a unit of y moves a point of a solid to the right, and up.
    private static final double SLANT = 0.5;
    private static final double RISE = 0.45;
    private static final int MAX_NAMED_SENSORS = 16;
    private static final double LINE = 15;

    /** The cosine of the least angle at which two facets make an edge. */
    private static final double CREASE = 0.8;

    private final Case root;
    private final List<Boundary> boundaries;
    private final Points nodes;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics down;
    private final double stretch;
    private final double scale;
    private final double left;
    private final List<Shape> shapes = new ArrayList<>();

    private record Edge(int one, int other) {}

    private record Facet(String face, double[] normal) {}

    private OutlineDrawing(Case root, Points nodes, double width, double height) {
        this.root = root;
        Set<String> faces = new HashSet<>();
        boundaries = Stream.concat(
                        root.getBoundaries().stream(),
                        root.getLoadCases().stream().flatMap(load -> load.getBoundaries().stream()))
                .filter(boundary -> faces.add(Bodies.face(boundary)))
                .toList();
        this.nodes = nodes;
        stretch = nodes.dimension() == 3 ? 1 : Scene.stretch(extent(range(0)), extent(range(1)));
        across = IntStream.range(0, nodes.size())
                .mapToDouble(n -> project(node(n))[0])
                .summaryStatistics();
        down = IntStream.range(0, nodes.size())
                .mapToDouble(n -> project(node(n))[1])
                .summaryStatistics();
        scale = Math.min((width - 5 * MARGIN) / extent(across), height / extent(down));
        left = (width - scale * extent(across)) / 2;
    }

    /** The drawing with the body at most so many pixels high; its margins and its key come on top of that. */
    static Drawing of(Case root, BodyMesh mesh, Map<String, Points> scans, double width, double height) {
        OutlineDrawing drawing = new OutlineDrawing(root, mesh.nodes(), width, height);
        drawing.edges(mesh);
        if (mesh.nodes().dimension() == 2) {
            drawing.boundaries.forEach(boundary -> drawing.name(boundary, mesh));
        }
        drawing.shapes.addAll(new Contents(
                        drawing::placed,
                        drawing.corner(DoubleSummaryStatistics::getMin),
                        drawing.corner(DoubleSummaryStatistics::getMax))
                .draw(root, scans));
        drawing.sensors();
        double y = 2 * MARGIN + LINE + drawing.scale * extent(drawing.down);
        for (Boundary boundary : root.getBoundaries()) {
            y = drawing.key(
                    boundary,
                    Captions.name(boundary) + ": " + String.join(", ", Captions.conditions(boundary)),
                    Captions.colour(boundary),
                    width,
                    y);
        }
        List<Boundary> varied = drawing.boundaries.stream()
                .filter(boundary -> boundary.eContainer() != root)
                .toList();
        if (!varied.isEmpty()) {
            y = drawing.key(
                    varied.getFirst(),
                    varied.stream().map(Captions::name).collect(Collectors.joining(", ", "", ": by load case")),
                    Captions.colour(varied.getFirst()),
                    width,
                    y);
        }
        for (EObject element : Contents.keyed(root)) {
            y = drawing.key(element, Contents.caption(element, scans), Contents.colour(element), width, y);
        }
        String view = mesh.nodes().dimension() == 3
                ? "x to the right, y away, z up"
                : "x to the right, y up" + (mesh.axisymmetric() ? " the axis" : "");
        String note = Stream.of(
                        view,
                        drawing.stretch > 1 ? "y stretched " + Numbers.format(drawing.stretch) + " times" : "",
                        Captions.plainFaces(root.getPhysics()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new Drawing(
                width,
                drawing.key(root, note, Palette.FAINT, width, y) - LINE + 8,
                List.copyOf(drawing.shapes),
                drawing::locate);
    }

    /** Adds a text to the key, broken after a comma where it is too long, and gives the y of the next. */
    private double key(EObject element, String text, Colour colour, double width, double y) {
        int comma =
                Shape.Label.width(text) > width ? text.lastIndexOf(", ", (int) (width / Shape.Label.width("x"))) : -1;
        shapes.add(new Shape.Label(
                element, width / 2, y, comma < 0 ? text : text.substring(0, comma + 1), Shape.Anchor.MIDDLE, colour));
        return comma < 0 ? y + LINE : key(element, text.substring(comma + 2), colour, width, y + LINE);
    }

    private double[] corner(ToDoubleFunction<DoubleSummaryStatistics> end) {
        return IntStream.range(0, 3).mapToObj(this::range).mapToDouble(end).toArray();
    }

    private DoubleSummaryStatistics range(int axis) {
        return Arrays.stream(nodes.along(axis)).summaryStatistics();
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

    /** Writes the name of a boundary beside the middle of its face, outside the body. */
    private void name(Boundary boundary, BodyMesh mesh) {
        int[] ends = mesh.faces().stream()
                .filter(part -> part.name().equals(Bodies.face(boundary)))
                .flatMapToInt(part -> Arrays.stream(part.corners()))
                .toArray();
        if (ends.length == 0) {
            return;
        }
        double[] middle = centre(ends);
        int side = IntStream.range(0, ends.length / 2)
                .boxed()
                .min(Comparator.comparingDouble(i -> {
                    double[] at = centre(ends[2 * i], ends[2 * i + 1]);
                    return Math.rint(Math.hypot(at[0] - middle[0], at[1] - middle[1]) / 4) - 1e-3 * at[1];
                }))
                .orElseThrow();
        double[] at = centre(ends[2 * side], ends[2 * side + 1]);
        double[] end = centre(ends[2 * side]);
        double[] inside = mesh.regions().stream()
                .flatMap(part -> IntStream.range(0, part.size())
                        .mapToObj(cell -> Arrays.copyOfRange(
                                part.corners(),
                                cell * part.cell().corners(),
                                (cell + 1) * part.cell().corners())))
                .filter(cell -> Arrays.stream(cell)
                                .filter(node -> node == ends[2 * side] || node == ends[2 * side + 1])
                                .count()
                        == 2)
                .findFirst()
                .map(this::centre)
                .orElse(at);
        boolean upright = Math.abs(end[1] - at[1]) > Math.abs(end[0] - at[0]);
        boolean before = upright ? at[0] < inside[0] : at[1] < inside[1];
        shapes.add(
                upright
                        ? new Shape.Label(
                                boundary,
                                at[0] + (before ? -6 : 6),
                                at[1] + 4,
                                Captions.name(boundary),
                                before ? Shape.Anchor.END : Shape.Anchor.START,
                                Captions.colour(boundary))
                        : new Shape.Label(
                                boundary,
                                at[0],
                                at[1] + (before ? -7 : LINE),
                                Captions.name(boundary),
                                Shape.Anchor.MIDDLE,
                                Captions.colour(boundary)));
    }

    /** The pixel at the mean of some nodes. */
    private double[] centre(int... indices) {
        return pixel(IntStream.range(0, 3)
                .mapToDouble(axis -> Arrays.stream(indices)
                        .mapToDouble(node -> nodes.get(node, axis))
                        .average()
                        .orElseThrow())
                .toArray());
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
        return boundaries.stream()
                .filter(boundary -> face.equals(Bodies.face(boundary)))
                .findFirst();
    }

    private void sensors() {
        for (Sensor sensor : root.getSensors()) {
            if (sensor.getX() == null
                    || (sensor.getY() == null
                            && !Bodies.isMixed(root.getGeometry()))) { // not at a point, or still being typed
                continue;
            }
            double[] at = placed(Bodies.point(sensor));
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
                : new double[] {point[0], -stretch * point[1]};
    }

    /** In a mixed reach, everything is drawn in midstream. */
    private double[] placed(double[] point) {
        return pixel(
                Bodies.isMixed(root.getGeometry())
                        ? new double[] {point[0], -(down.getMin() + down.getMax()) / 2 / stretch, 0}
                        : point);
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
        double second =
                snap(solid ? -(flatY + Objects.requireNonNullElse(sensor.getZ(), 0.0)) / RISE : -flatY / stretch, 1);
        if (Bodies.isMixed(root.getGeometry())) {
            return Map.of(Literals.SENSOR__X, snap(flatX, 0));
        }
        return Map.of(Literals.SENSOR__X, snap(solid ? flatX - SLANT * second : flatX, 0), Literals.SENSOR__Y, second);
    }

    private double snap(double coordinate, int axis) {
        DoubleSummaryStatistics range = range(axis);
        return Locator.snap(coordinate, extent(range), range.getMin(), range.getMax());
    }

    private static double extent(DoubleSummaryStatistics range) {
        return range.getMax() - range.getMin();
    }
}
