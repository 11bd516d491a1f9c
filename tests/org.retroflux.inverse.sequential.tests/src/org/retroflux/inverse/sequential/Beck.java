package org.retroflux.inverse.sequential;

import java.util.Map;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;

/** Runs the method as a user does. */
final class Beck {
    static final String ID = "function-specification";

    private Beck() {}

    /** Solves with so many future steps, or with "auto". */
    static Result solve(CaseFile file, Object futureSteps) {
        return Retroflux.solve(
                file, Plan.of(file, Optional.of(ID), Map.of("future-steps", futureSteps.toString())), Progress.NONE);
    }
}
