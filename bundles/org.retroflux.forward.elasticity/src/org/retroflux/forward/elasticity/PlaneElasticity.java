package org.retroflux.forward.elasticity;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.Mesh;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;

/** A plane, isotropic body that is moved or loaded on its faces. */
public final class PlaneElasticity implements Physics {
    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.ELASTICITY;
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return sensor.getFace() == null && Direction.readBy(sensor).isPresent();
    }

    @Override
    public List<String> objections(Problem problem) {
        if (!(problem.root().getGeometry() instanceof MeshedBody)) {
            return List.of("elasticity needs a rectangle, disc, ring, polygon or plane mesh");
        }
        List<String> objections = new ArrayList<>();
        CaseMesh caseMesh = new CaseMesh(problem.file());
        Mesh mesh = caseMesh.mesh(0);
        if (mesh.dimension() != 2 || mesh.axisymmetric()) {
            objections.add("elasticity needs a plane body, not a solid or one of revolution");
        }
        if (!caseMesh.joints().isEmpty() || !problem.root().getSources().isEmpty()) {
            objections.add("an elastic body has neither sources nor contact resistances");
        }
        for (UnknownQuantity unknown : problem.unknowns()) {
            if (Direction.of(unknown.attribute()).isEmpty()) {
                objections.add(
                        unknown.label() + " must be known, since only displacements and tractions are estimated");
            } else if (Elements.boundsOf(unknown.element(), unknown.attribute())
                    .map(Unknown::getFactor)
                    .isPresent()) {
                objections.add(unknown.label() + " cannot have a factor");
            }
        }
        return objections;
    }

    @Override
    public ForwardModel model(Problem problem) {
        Structure structure = new Structure(problem);
        return new ElasticModel(structure, structure.firstLevel(), List.of());
    }
}
