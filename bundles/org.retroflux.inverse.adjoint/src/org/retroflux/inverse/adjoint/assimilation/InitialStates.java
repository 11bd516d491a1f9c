package org.retroflux.inverse.adjoint.assimilation;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.inverse.adjoint.Unknowns;
import org.retroflux.model.InitialState;

/** What all methods of this family ask of a problem. */
final class InitialStates {
    private InitialStates() {}

    /** Why the problem is not that of an initial state alone; a list to add to. */
    static List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        if (blocks.size() > 1 || !(blocks.getFirst().unknown().element() instanceof InitialState)) {
            return new ArrayList<>(List.of("it estimates the initial state, and nothing beside it"));
        }
        return Unknowns.objections(problem);
    }

    /** What a model must be like to show its equations, as the end of a clause. */
    static String plainModel() {
        return "an initial profile in a linear body with constant coefficients and no contact resistance, read by "
                + "thermometers without lag or exposure";
    }
}
