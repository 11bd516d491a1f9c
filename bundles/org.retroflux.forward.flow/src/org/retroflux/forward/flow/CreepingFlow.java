package org.retroflux.forward.flow;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.defects.DefectPhysics;
import org.retroflux.forward.defects.Equations;
import org.retroflux.forward.defects.PlaneBody;
import org.retroflux.model.Case;
import org.retroflux.model.ElementOrder;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Sensor;

/** Flow without inertia through a plane channel or porous bed, which may hold obstacles. */
public final class CreepingFlow extends DefectPhysics {

    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.FLOW;
    }

    @Override
    public boolean models(Case root) {
        return models(root.getPhysics());
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return sensor.getFace() == null;
    }

    @Override
    protected List<String> ownObjections(Problem problem) {
        List<String> objections = new ArrayList<>();
        if (((MeshedBody) problem.root().getGeometry()).getOrder() == ElementOrder.LINEAR) {
            objections.add("a flow needs quadratic elements, so the body cannot have order=\"linear\"");
        }
        if (problem.root().getBoundaries().stream().noneMatch(FlowEquations::drives)) {
            objections.add("nothing drives the flow, since no face has a pressure or a velocity");
        }
        if (!problem.root().getSources().isEmpty()) {
            objections.add("a flow has no sources");
        }
        return objections;
    }

    @Override
    protected Equations equations(PlaneBody body, Problem loadCase) {
        return new FlowEquations(body, loadCase);
    }
}
