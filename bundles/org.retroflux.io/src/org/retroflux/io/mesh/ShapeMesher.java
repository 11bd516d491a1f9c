package org.retroflux.io.mesh;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.Edge;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.fem.meshing.PolarMesher;
import org.retroflux.fem.meshing.PolygonMesher;
import org.retroflux.model.Box;
import org.retroflux.model.Corner;
import org.retroflux.model.Hole;
import org.retroflux.model.Polygon;
import org.retroflux.model.Reach;
import org.retroflux.model.Rectangle;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.StackedBody;
import org.retroflux.model.query.Bodies;

/** Meshes the bodies that a case describes by their dimensions. */
final class ShapeMesher {
    private final Sizing sizing;

    ShapeMesher(Sizing sizing) {
        this.sizing = sizing;
    }

    Mesh mesh(ShapedBody body) {
        return switch (body) {
            case Rectangle rectangle -> rectangle(rectangle);
            case Reach reach -> ReachGrid.of(reach).mesh();
            case Box box -> box(box);
            case Polygon polygon -> polygon(polygon);
            default -> round((StackedBody) body);
        };
    }

    private Mesh rectangle(Rectangle body) {
        Layering layers = Layering.byDepth(body);
        List<Axis> axes = List.of(
                sizing.axis(
                        point -> point[0],
                        "left",
                        "right",
                        body.getBoreRadius(),
                        body.getBoreRadius() + body.getWidth()),
                sizing.axis(point -> point[1], "front", "back", layers.breaks()));
        Mesh mesh = GridMesher.mesh(
                axes,
                element(body, body.isTriangles() ? Shape.TRIANGLE : Shape.QUADRILATERAL),
                body.isAxisymmetric(),
                List.of("left", "right", "front", "back"),
                layers::nameAt);
        // The axis of a solid of revolution is no face.
        List<Cells> faces = mesh.faces().stream()
                .filter(face -> Bodies.faces(body).contains(face.name()))
                .toList();
        return new Mesh(mesh.axisymmetric(), mesh.coordinates(), mesh.regions(), faces);
    }

    private Mesh box(Box body) {
        Layering layers = Layering.byDepth(body);
        List<Axis> axes = List.of(
                sizing.axis(point -> point[0], "left", "right", 0, body.getWidth()),
                sizing.axis(point -> point[1], "bottom", "top", 0, body.getHeight()),
                sizing.axis(point -> point[2], "front", "back", layers.breaks()));
        return GridMesher.mesh(
                axes,
                element(body, Shape.HEXAHEDRON),
                false,
                List.of("left", "right", "bottom", "top", "front", "back"),
                layers::nameAt);
    }

    /** A straight body loses nothing if it has the order of the case from the start. */
    private static Element element(ShapedBody body, Shape shape) {
        return new Element(shape, CaseMesh.order(body));
    }

    private Mesh round(StackedBody body) {
        Layering layers = Layering.byRadius(body);
        double circumference = 2 * Math.PI * layers.breaks()[layers.names().size()];
        int sectors = (int) Math.max(4 * Math.rint(circumference / sizing.along(circumference) / 4), 16);
        return PolarMesher.mesh(
                sizing.axis(point -> Math.hypot(point[0], point[1]), "bore", "surface", layers.breaks()),
                sectors,
                layers::nameAt);
    }

    private Mesh polygon(Polygon body) {
        List<List<Edge>> loops = new ArrayList<>(List.of(loop(body.getCorners(), "")));
        for (Hole hole : body.getHoles()) {
            loops.add(
                    hole.getCorners().isEmpty()
                            ? Edge.circle(hole.getX(), hole.getY(), hole.getRadius(), hole.getName())
                            : loop(hole.getCorners(), hole.getName()));
        }
        DoubleSummaryStatistics x =
                body.getCorners().stream().mapToDouble(Corner::getX).summaryStatistics();
        DoubleSummaryStatistics y =
                body.getCorners().stream().mapToDouble(Corner::getY).summaryStatistics();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        return PolygonMesher.mesh(
                loops,
                body.getMaterial().getName(),
                body.isAxisymmetric(),
                sizing.largest(extent),
                face -> sizing.onFace(face, extent));
    }

    private static List<Edge> loop(List<Corner> corners, String defaultFace) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner from = corners.get(i);
            Corner to = corners.get((i + 1) % corners.size());
            edges.add(new Edge(
                    new double[] {from.getX(), from.getY()},
                    new double[] {to.getX(), to.getY()},
                    0,
                    Objects.requireNonNullElse(from.getFace(), defaultFace)));
        }
        return edges;
    }
}
