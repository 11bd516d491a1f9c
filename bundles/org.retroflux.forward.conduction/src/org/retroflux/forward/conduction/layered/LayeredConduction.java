package org.retroflux.forward.conduction.layered;

import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.conduction.ExposedModel;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Bodies;

/** Heat conduction in a body whose temperature varies with depth only. */
public final class LayeredConduction implements Physics {
    @Override
    public List<String> objections(Problem problem) {
        if (!(problem.root().getGeometry() instanceof LayeredBody)) {
            return List.of("one-dimensional conduction needs a slab, a cylinder or a sphere");
        }
        return Objections.of(problem);
    }

    @Override
    public ForwardModel model(Problem problem) {
        Sensors.checkFaces(problem, Bodies.faces(problem.root().getGeometry()));
        Body body = new Body(problem);
        return ExposedModel.around(LayeredModel.of(new Mesh(body, 1), body.timeGrid(), List.of()), problem);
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
