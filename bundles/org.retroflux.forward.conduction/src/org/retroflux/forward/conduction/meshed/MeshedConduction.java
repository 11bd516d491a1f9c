package org.retroflux.forward.conduction.meshed;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.ExposedModel;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.plate.FilmedPlate;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;

/** Heat conduction in a body of two or three dimensions. */
public final class MeshedConduction implements Physics {
    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.HEAT || kind == PhysicsKind.ELECTRIC;
    }

    @Override
    public List<String> objections(Problem problem) {
        if (!(problem.root().getGeometry() instanceof MeshedBody)) {
            return List.of("finite elements need a body in two or three dimensions");
        }
        return Stream.concat(
                        Objections.of(problem).stream(),
                        problem.unknowns().stream()
                                .filter(unknown -> unknown.attribute() == Literals.BOUNDARY__TEMPERATURE
                                        && Dependence.of(problem, unknown).onPlace()
                                        && new CaseValue(problem, unknown.element(), unknown.attribute()).hasFactor())
                                .map(unknown -> unknown.label() + " must be uniform to have a factor"))
                .toList();
    }

    @Override
    public ForwardModel model(Problem problem) {
        Part part = new Part(problem);
        Places.check(part);
        return (isPlain(problem) ? FilmedPlate.model(problem) : Optional.<ForwardModel>empty())
                .orElseGet(() -> meshed(part));
    }

    /** Whether the sensors read temperatures at points, and the unknowns have neither varies nor a factor. */
    private boolean isPlain(Problem problem) {
        return problem.readings().sensors().stream().allMatch(Physics.super::predicts)
                && problem.unknowns().stream()
                        .flatMap(unknown -> unknown.element().getUnknowns().stream())
                        .allMatch(Physics.super::follows);
    }

    private static ForwardModel meshed(Part part) {
        Discretisation body = new Discretisation(part, part.firstMesh());
        if (body.floating().isPresent()) {
            FloatingLevel.requireBalance(body);
        }
        return ExposedModel.around(MeshedModel.of(body, part.firstLevel(), part.timeGrid(), List.of()), part.problem());
    }

    @Override
    public Optional<BodyMesh> mesh(CaseFile file) {
        if (!(file.root().getGeometry() instanceof MeshedBody)) {
            return Optional.empty();
        }
        CaseMesh mesh = new CaseMesh(file);
        return Optional.of(PlainMesh.of(mesh.mesh(mesh.statedRefinements().orElse(0))));
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return Sensors.canPredict(sensor);
    }

    @Override
    public boolean follows(Unknown known) {
        return true;
    }
}
