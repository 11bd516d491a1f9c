package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.model.Boundary;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.Observable;
import org.retroflux.model.Sensor;

/** Conduction in a layered body, one of whose layers melts or freezes. */
public final class Melting implements Physics {
    static boolean melts(Material material) {
        return material != null && material.getMeltingPoint() != null;
    }

    @Override
    public boolean concerns(Problem problem) {
        return problem.root().getMaterials().stream().anyMatch(Melting::melts);
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return sensor.getExposure() == null
                && sensor.getFace() == null
                && (sensor.getMeasures() == Observable.FRONT || sensor.getMeasures() == Observable.STATE);
    }

    @Override
    public List<String> objections(Problem problem) {
        if (!(problem.root().getGeometry() instanceof LayeredBody body) || problem.isSteady()) {
            return List.of("melting needs a transient in a slab, a cylinder or a sphere");
        }
        List<String> objections = new ArrayList<>();
        long melting = body.getLayers().stream()
                .map(Layer::getMaterial)
                .filter(Melting::melts)
                .count();
        if (melting != 1) {
            objections.add("melting follows the front in one layer, and " + melting + " layers have a melting point");
        }
        if (!problem.root().getSources().isEmpty()) {
            objections.add("a source would melt the body throughout, and not at one front");
        }
        if (problem.readings().sensors().stream().anyMatch(sensor -> sensor.getLag() > 0)) {
            objections.add("melting does not model the lag of a sensor");
        }
        for (UnknownQuantity unknown : problem.unknowns()) {
            boolean acts = unknown.element() instanceof Boundary boundary
                    && Body.ESTIMABLE.contains(unknown.attribute())
                    && FaceCondition.of(problem, boundary).acting().stream()
                            .anyMatch(value ->
                                    value.unknown() == problem.unknowns().indexOf(unknown));
            if (!acts) {
                objections.add(
                        unknown.label() + " must be known, since melting estimates only what heats or cools a face");
            }
        }
        return objections;
    }

    @Override
    public ForwardModel model(Problem problem) {
        Body body = new Body(problem);
        return new MeltingModel(new MovingMesh(body, 1), body.timeGrid(), List.of());
    }
}
