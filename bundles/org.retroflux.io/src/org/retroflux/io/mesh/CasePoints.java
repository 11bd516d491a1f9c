package org.retroflux.io.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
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

/** Finds the sensors and the report points of a case in its mesh, for any physics. */
public final class CasePoints {
    /** How far a point may lie off a face that the elements only approximate, as a share of their size. */
    private static final double OFF_CURVE = 0.05;

    private static final double ROUNDING = 1e-6;

    private CasePoints() {}

    /** The matrix that takes the values at the nodes to those at the sensors; one without a point has an empty row. */
    public static SparseMatrix sensors(Problem problem, Mesh mesh) {
        List<Sensor> sensors = problem.readings().sensors();
        Locator locator = new Locator(mesh, mesh.regions());
        SparseBuilder matrix = new SparseBuilder(sensors.size(), mesh.nodeCount());
        for (int s = 0; s < sensors.size(); s++) {
            if (Observables.isAtPoint(sensors.get(s))) {
                locator.nearest(Bodies.point(sensors.get(s))).addRow(s, matrix);
            }
        }
        return matrix.build();
    }

    /** Throws an {@link InputException} for the first sensor or report point that is not where it can be. */
    public static void check(Problem problem, Mesh mesh) {
        Locator body = new Locator(mesh, mesh.regions());
        for (Sensor sensor : problem.readings().sensors()) {
            if (!Observables.isAtPoint(sensor)) {
                continue;
            }
            if (mesh.dimension() == 3 && sensor.getZ() == null) {
                throw problem.file().error(sensor, Literals.SENSOR__Z, "it is missing", "State x, y and z, in m.");
            }
            require(
                    problem,
                    mesh,
                    body,
                    Bodies.point(sensor),
                    sensor,
                    Literals.SENSOR__X,
                    "outside the body",
                    mesh.regions());
        }
        for (Boundary boundary : problem.root().getBoundaries()) {
            List<Cells> face = mesh.face(Bodies.face(boundary));
            Locator surface = new Locator(mesh, face);
            for (ReportPoints points : boundary.getReportPoints()) {
                Grids.points(points)
                        .forEach(point -> require(
                                problem,
                                mesh,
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
    public static boolean holds(Problem problem, Locator locator, double[] point) {
        Geometry geometry = problem.root().getGeometry();
        double tolerance = geometry instanceof Rectangle || geometry instanceof Box ? ROUNDING : OFF_CURVE;
        return locator.locate(point)
                .filter(place -> place.distance() <= tolerance * place.size())
                .isPresent();
    }

    /** Throws unless the locator of some cells {@link #holds} the point, which otherwise lies {@code where}. */
    public static void require(
            Problem problem,
            Mesh mesh,
            Locator locator,
            double[] point,
            EObject element,
            EAttribute attribute,
            String where,
            List<Cells> cells) {
        Geometry geometry = problem.root().getGeometry();
        if (holds(problem, locator, point)) {
            return;
        }
        int axes = point[2] == 0 ? mesh.dimension() : 3;
        String spans = IntStream.range(0, axes)
                .mapToObj(axis -> {
                    DoubleSummaryStatistics span = Arrays.stream(Cells.nodes(cells))
                            .mapToDouble(node -> mesh.point(node)[axis])
                            .summaryStatistics();
                    return "xyz".charAt(axis) + " from " + Numbers.format(span.getMin(), 6) + " to "
                            + Numbers.format(span.getMax(), 6);
                })
                .collect(Collectors.joining(", "));
        throw problem.file()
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
    public static Points reported(Boundary boundary, int dimension) {
        return new Points(
                dimension,
                boundary.getReportPoints().stream()
                        .flatMap(points -> Grids.points(points).stream())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }
}
