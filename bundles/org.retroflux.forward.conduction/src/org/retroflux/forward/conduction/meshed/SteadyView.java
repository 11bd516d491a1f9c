package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.LinearBody.Probe;
import org.retroflux.fem.steady.LinearBody.Readout;
import org.retroflux.fem.steady.LinearBody.Role;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.Boundary;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Shows a steady, linear discretisation in the terms of {@link SteadyDiffusion}. */
record SteadyView(Discretisation body, List<Output> outputs) implements SteadyDiffusion {
    @Override
    public List<String> whyNotLinear() {
        if (!body.part().problem().isSteady()) {
            return List.of("it needs a steady study");
        }
        Problem problem = body.part().problem();
        if (problem.unknowns().stream()
                .anyMatch(unknown -> new CaseValue(problem, unknown.element(), unknown.attribute()).hasFactor())) {
            return List.of("it takes no unknown with a factor");
        }
        return body.isAffine()
                ? List.of()
                : List.of("it needs a linear body, without radiation or anything that depends on the temperature");
    }

    @Override
    public double[] conductivity(String region) {
        Part part = body.part();
        Material material = part.caseMesh().materials().get(region);
        return Stream.of(
                        Literals.MATERIAL__CONDUCTIVITY,
                        Literals.MATERIAL__CONDUCTIVITY_Y,
                        Literals.MATERIAL__CONDUCTIVITY_Z)
                .limit(body.mesh().dimension())
                .map(own -> material.eIsSet(own) ? own : Literals.MATERIAL__CONDUCTIVITY)
                .mapToDouble(direction -> new Solid(part.problem(), material, direction, part.reference())
                        .at(part.reference())
                        .conductivity())
                .toArray();
    }

    @Override
    public LinearBody linearBody() {
        if (!whyNotLinear().isEmpty()) {
            throw new IllegalStateException(whyNotLinear().getFirst());
        }
        double[] state = body.initialState();
        body.patches().forEach(patch -> patch.check(0, state));
        List<Face> stated = new ArrayList<>();
        for (Boundary boundary : body.part().problem().root().getBoundaries()) {
            FaceCondition face = FaceCondition.of(body.part().problem(), boundary);
            stated.add(new Face(
                    boundary.getName(),
                    body.mesh().face(Bodies.face(boundary)),
                    0,
                    datum(face.temperature()),
                    datum(face.flux()),
                    datum(face.htc()),
                    datum(face.fluid())));
        }
        return new LinearBody(
                body.mesh(),
                1,
                stiffness(),
                source(),
                LinearBody.wholeSurface(body.mesh(), 1, stated),
                body.sensors(),
                body.part().problem().readings().sensors().stream()
                        .map(sensor -> new Probe(
                                Bodies.point(sensor),
                                Observables.isAtPoint(sensor) && !Sensors.readsFlux(sensor) ? 0 : -1))
                        .toList(),
                outputs.stream().map(output -> readout(stated, output)).toList());
    }

    private Datum datum(CaseValue value) {
        if (value.isUnknown()) {
            return new Datum.Sought(value.unknown(), body.spread(value.unknown()));
        }
        return value.isStated()
                ? new Datum.Known(point -> value.law().at(0, 0, point[0], point[1], point[2]))
                : Datum.ABSENT;
    }

    private SparseMatrix stiffness() {
        SparseBuilder matrix = new SparseBuilder(body.nodes(), body.nodes());
        for (Term term : body.terms()) {
            double conductivity = term.solid().at(body.part().reference()).conductivity();
            term.matrix().forEach((i, j, value) -> matrix.add(i, j, conductivity * value));
        }
        body.couplings().forEach(matrix);
        return matrix.build();
    }

    private double[] source() {
        double[] load = new double[body.nodes()];
        double[] unknowns = new double[body.part().unknowns().size()];
        for (Patch patch : body.patches()) {
            if (patch instanceof SourcePatch) {
                Samples samples = patch.samples();
                double[] power = IntStream.range(0, samples.size())
                        .mapToDouble(point -> patch.inflow(point, 0, 0, unknowns))
                        .toArray();
                Vectors.add(1, samples.load(power), load);
            }
        }
        return load;
    }

    private Readout readout(List<Face> faces, Output output) {
        int role = Stream.of(
                        Measure.TEMPERATURE,
                        Measure.FLUX,
                        FaceOutput.APPLIED_FLUX,
                        Measure.HTC,
                        FaceOutput.FLUID_TEMPERATURE)
                .map(measure -> ElectricMeasures.in(body.part().problem(), measure))
                .toList()
                .indexOf(output.measure());
        return role < 0
                ? new Readout(-1, Role.OTHER)
                : new Readout(
                        faces.stream().map(Face::name).toList().indexOf(output.subject()),
                        List.of(Role.STATE, Role.INFLOW, Role.FLUX, Role.TRANSFER, Role.AMBIENT)
                                .get(role));
    }
}
