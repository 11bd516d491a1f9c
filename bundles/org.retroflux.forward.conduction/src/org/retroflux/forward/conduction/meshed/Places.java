package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.InputException;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Finds the sensors and the report points of a case in its mesh. */
final class Places {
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
                for (int node : Cells.nodes(mesh.face(sensor.getFace()))) {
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
        Sensors.checkFaces(part.problem(), mesh.faceNames());
        List<Sensor> atPoints = part.problem().readings().sensors().stream()
                .filter(Observables::isAtPoint)
                .toList();
        CasePoints.check(part.problem(), mesh);
        if (atPoints.stream().anyMatch(Sensors::readsFlux)) {
            List<Cells> whole = new Facets(mesh).surface(side -> "");
            Locator surface = new Locator(mesh, whole);
            atPoints.stream()
                    .filter(Sensors::readsFlux)
                    .forEach(sensor -> CasePoints.require(
                            part.problem(),
                            mesh,
                            surface,
                            Bodies.point(sensor),
                            sensor,
                            Literals.SENSOR__X,
                            "inside, but a flux is read on the surface",
                            whole));
        }
    }
}
