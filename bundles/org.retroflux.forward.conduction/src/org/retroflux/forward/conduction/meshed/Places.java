package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.InputException;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.Geometry;
import org.retroflux.model.MeshFile;
import org.retroflux.model.Rectangle;
import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Grids;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Finds the sensors and the report points of a case in its mesh. */
final class Places {
    /** How far a point may lie off a face that the elements only approximate, as a share of their size. */
    private static final double OFF_CURVE = 0.05;

    private static final double ROUNDING = 1e-6;

    private Places() {}

    /** The matrix that takes the temperatures at the nodes to those at the sensors. */
    static SparseMatrix sensors(Part part, Mesh mesh) {
        List<Sensor> sensors = part.problem().readings().sensors();
        Locator locator = new Locator(mesh, mesh.regions());
        SparseBuilder matrix = new SparseBuilder(sensors.size(), mesh.nodeCount());
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            if (sensor.getFace() == null) {
                locator.nearest(Bodies.point(sensor)).addRow(s, matrix);
            } else {
                Samples samples = Samples.of(mesh, mesh.face(sensor.getFace()));
                double[] row = samples.load(density(part, sensor, samples));
                for (int node : Patch.nodes(mesh.face(sensor.getFace()))) {
                    matrix.add(s, node, row[node]);
                }
            }
        }
        return matrix.build();
    }

    /** What each point of a face counts for in a sensor's mean, for each unit of its area. */
    static double[] density(Part part, Sensor sensor, Samples face) {
        CaseValue weight = new CaseValue(part.problem(), sensor, Literals.SENSOR__WEIGHT);
        double[] places = face.coordinates();
        double[] density = new double[face.size()];
        for (int point = 0; point < density.length; point++) {
            CaseValue here = weight.through(places[3 * point + 1], places[3 * point + 2]);
            here.check(0, 0, places[3 * point]);
            density[point] = weight.isStated() ? here.at(0, 0, places[3 * point], new double[0]) : 1;
        }
        double total = Vectors.dot(density, face.weights());
        if (!(total > 0)) {
            throw part.problem()
                    .file()
                    .error(sensor, Literals.SENSOR__WEIGHT, "it is 0 all over the face", "Correct it, or remove it.");
        }
        return Arrays.stream(density).map(value -> value / total).toArray();
    }

    /** Throws an {@link InputException} for the first sensor or report point that is not where it can be. */
    static void check(Part part) {
        Mesh mesh = part.firstMesh();
        Locator body = new Locator(mesh, mesh.regions());
        Sensors.checkFaces(part.problem(), mesh.faceNames());
        List<Sensor> atPoints = part.problem().readings().sensors().stream()
                .filter(Observables::isAtPoint)
                .toList();
        for (Sensor sensor : atPoints) {
            if (mesh.dimension() == 3 && sensor.getZ() == null) {
                throw part.problem()
                        .file()
                        .error(sensor, Literals.SENSOR__Z, "it is missing", "State x, y and z, in m.");
            }
            require(part, body, Bodies.point(sensor), sensor, Literals.SENSOR__X, "outside the body", mesh.regions());
        }
        if (atPoints.stream().anyMatch(Sensors::readsFlux)) {
            List<Cells> whole = new Facets(mesh).surface(side -> "");
            Locator surface = new Locator(mesh, whole);
            atPoints.stream()
                    .filter(Sensors::readsFlux)
                    .forEach(sensor -> require(
                            part,
                            surface,
                            Bodies.point(sensor),
                            sensor,
                            Literals.SENSOR__X,
                            "inside, but a flux is read on the surface",
                            whole));
        }
        for (Boundary boundary : part.problem().root().getBoundaries()) {
            List<Cells> face = mesh.face(Bodies.face(boundary));
            Locator surface = new Locator(mesh, face);
            for (ReportPoints points : boundary.getReportPoints()) {
                Grids.points(points)
                        .forEach(point -> require(
                                part,
                                surface,
                                point,
                                points,
                                Literals.GRID__X,
                                "off the face \"" + Bodies.face(boundary) + "\"",
                                face));
            }
        }
    }

    /** Whether a point lies on the cells of a locator, as nearly as the first mesh can tell. */
    static boolean holds(Part part, Locator locator, double[] point) {
        Geometry geometry = part.problem().root().getGeometry();
        double tolerance = geometry instanceof Rectangle || geometry instanceof Box ? ROUNDING : OFF_CURVE;
        return locator.locate(point)
                .filter(place -> place.distance() <= tolerance * place.size())
                .isPresent();
    }

    private static void require(
            Part part,
            Locator locator,
            double[] point,
            EObject element,
            EAttribute attribute,
            String where,
            List<Cells> cells) {
        Geometry geometry = part.problem().root().getGeometry();
        if (holds(part, locator, point)) {
            return;
        }
        Mesh mesh = part.firstMesh();
        int axes = point[2] == 0 ? mesh.dimension() : 3;
        String spans = IntStream.range(0, axes)
                .mapToObj(axis -> {
                    DoubleSummaryStatistics span = Arrays.stream(Patch.nodes(cells))
                            .mapToDouble(node -> mesh.point(node)[axis])
                            .summaryStatistics();
                    return "xyz".charAt(axis) + " from " + Numbers.format(span.getMin(), 6) + " to "
                            + Numbers.format(span.getMax(), 6);
                })
                .collect(Collectors.joining(", "));
        throw part.problem()
                .file()
                .error(
                        element,
                        attribute,
                        "the point ("
                                + Arrays.stream(point, 0, axes)
                                        .mapToObj(value -> Numbers.format(value, 6))
                                        .collect(Collectors.joining(", "))
                                + ") lies " + where + ", which spans " + spans + " m",
                        "Correct it; lengths are in metres"
                                + (geometry instanceof MeshFile
                                        ? ", and a mesh in millimetres needs unit=\"mm\"."
                                        : "."));
    }

    /** The report points of a boundary; none if it has none. */
    static Points reported(Boundary boundary, int dimension) {
        return new Points(
                dimension,
                boundary.getReportPoints().stream()
                        .flatMap(points -> Grids.points(points).stream())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    /** Points on a face as samples of it, each with the weight 1. */
    static Samples on(Mesh mesh, List<Cells> face, Points points) {
        Locator locator = new Locator(mesh, face);
        SparseBuilder matrix = new SparseBuilder(points.size(), mesh.nodeCount());
        for (int p = 0; p < points.size(); p++) {
            locator.nearest(Arrays.copyOfRange(points.coordinates(), 3 * p, 3 * p + 3))
                    .addRow(p, matrix);
        }
        return new Samples(
                points.coordinates(),
                DoubleStream.generate(() -> 1).limit(points.size()).toArray(),
                matrix.build());
    }
}
