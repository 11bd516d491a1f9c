package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * One load case on the mesh of a section.
 *
 * @param faces one for each of the case's boundaries
 * @param sensors takes a state to the readings
 * @param power the sources at the quadrature points of all regions; empty if there are none
 */
record Loading(Problem problem, List<Face> faces, SparseMatrix sensors, double[] power) {
    static Loading of(Section section, Problem problem) {
        Mesh mesh = section.mesh();
        List<Face> faces = new ArrayList<>();
        for (Boundary boundary : problem.root().getBoundaries()) {
            Function<EAttribute, Datum> datum = quantity -> section.unknowns().datum(problem, boundary, quantity, mesh);
            faces.add(new Face(
                    boundary.getName(),
                    mesh.face(Bodies.face(boundary)),
                    0,
                    datum.apply(Literals.BOUNDARY__TEMPERATURE),
                    datum.apply(Literals.BOUNDARY__FLUX),
                    datum.apply(Literals.BOUNDARY__HTC),
                    datum.apply(Literals.BOUNDARY__FLUID_TEMPERATURE)));
        }
        CasePoints.check(problem, mesh);
        return new Loading(
                problem,
                faces,
                CasePoints.sensors(problem, mesh),
                problem.root().getSources().isEmpty()
                        ? new double[0]
                        : mesh.regions().stream()
                                .flatMapToDouble(cells -> Arrays.stream(power(section, problem, cells)))
                                .toArray());
    }

    private static double[] power(Section section, Problem problem, Cells cells) {
        List<ToDoubleFunction<double[]>> within = problem.root().getSources().stream()
                .filter(source -> source.getLayer() == null
                        || CaseMesh.region(source.getLayer()).equals(cells.name()))
                .filter(source -> source.getRegion() == null
                        || section.caseMesh()
                                .region(source, Literals.SOURCE__REGION)
                                .equals(cells.name()))
                .flatMap(source -> Section.known(problem, source, Literals.SOURCE__POWER).stream())
                .toList();
        return Samples.of(section.mesh(), List.of(cells))
                .evaluate(point -> within.stream()
                        .mapToDouble(law -> law.applyAsDouble(point))
                        .sum());
    }

    /** Its equations in the body as drawn. */
    LinearBody linearBody(Section section, List<LinearBody.Readout> readouts) {
        Mesh mesh = section.mesh();
        SparseBuilder stiffness = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        section.contacts().forEach(stiffness);
        Bulk.Placed bulk = new Bulk(section).at(mesh.coordinates());
        bulk.conduction(stiffness);
        double[] source = new double[mesh.nodeCount()];
        bulk.addSources(power, source);
        return new LinearBody(
                mesh,
                1,
                stiffness.build(),
                source,
                LinearBody.wholeSurface(mesh, 1, faces),
                sensors,
                problem.readings().sensors().stream()
                        .map(sensor -> new LinearBody.Probe(Bodies.point(sensor), 0))
                        .toList(),
                readouts);
    }
}
