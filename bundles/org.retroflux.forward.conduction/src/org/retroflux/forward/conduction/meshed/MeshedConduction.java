package org.retroflux.forward.conduction.meshed;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.forward.conduction.plate.FilmedPlate;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;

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
        return Objections.of(problem);
    }

    @Override
    public ForwardModel model(Problem problem) {
        Part part = new Part(problem);
        Places.check(part);
        return FilmedPlate.model(problem).orElseGet(() -> meshed(part));
    }

    private static ForwardModel meshed(Part part) {
        Discretisation body = new Discretisation(part, part.firstMesh());
        if (body.floating().isPresent()) {
            FloatingLevel.requireBalance(body);
        }
        return MeshedModel.of(body, part.firstLevel(), part.timeGrid(), List.of());
    }

    @Override
    public Optional<BodyMesh> mesh(CaseFile file) {
        if (!(file.root().getGeometry() instanceof MeshedBody)) {
            return Optional.empty();
        }
        CaseMesh mesh = new CaseMesh(file);
        return Optional.of(PlainMesh.of(mesh.mesh(mesh.statedRefinements().orElse(0))));
    }
}
