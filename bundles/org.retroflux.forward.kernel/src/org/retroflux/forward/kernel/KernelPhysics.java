package org.retroflux.forward.kernel;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Elements;

/** A linear system that is known only by its response: a Volterra equation of the first kind. */
public final class KernelPhysics implements Physics {
    /** A run takes time as the readings squared. */
    private static final int MAX_TIMES = 50_000;

    /** Where no two steps are alike, so does its memory. */
    private static final int MAX_VARYING_TIMES = 3000;

    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.SIGNAL;
    }

    @Override
    public List<String> objections(Problem problem) {
        if (problem.isSteady()) {
            return List.of("a kernel acts over time, and the study is steady");
        }
        List<String> objections = new ArrayList<>();
        problem.unknowns().stream()
                .filter(unknown -> unknown.attribute() != Literals.KERNEL__INPUT)
                .forEach(unknown ->
                        objections.add(unknown.label() + " must be known, since only the input is estimated"));
        problem.readings().sensors().stream()
                .filter(sensor -> sensor.getLag() > 0)
                .forEach(sensor -> objections.add("the lag of " + Elements.label(sensor) + " belongs into the kernel"));
        if (objections.isEmpty()) {
            int count = problem.readings().times().length;
            boolean alike = new Response(problem).isAlikeInAllSteps();
            int most = alike ? MAX_TIMES : MAX_VARYING_TIMES;
            if (count > most) {
                objections.add("a kernel takes up to " + most + " times"
                        + (alike ? "" : " if it changes or their steps are uneven") + ", and there are " + count);
            }
        }
        return objections;
    }

    @Override
    public ForwardModel model(Problem problem) {
        return new KernelModel(problem);
    }
}
