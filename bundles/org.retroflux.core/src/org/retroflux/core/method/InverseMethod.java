package org.retroflux.core.method;

import java.util.List;
import org.retroflux.core.Progress;

/** Estimates a case's unknowns; contributed to {@code org.retroflux.core.inverseMethods}. Keeps no state. */
public interface InverseMethod {
    /** The options, from which the editor, the command line and the docs are made. */
    List<Option<?>> options();

    /** Why this method cannot treat the problem, as clauses in the engineer's words; empty when it can. */
    List<String> objections(InverseProblem problem);

    /**
     * Estimates the unknowns of a problem that it has no objection to. A cancelled run soon returns its last iterate
     * with {@link StopReason#CANCELLED} or, if it has none, throws {@link java.util.concurrent.CancellationException}.
     *
     * @throws org.retroflux.core.SolverException if it finds no estimate
     */
    Estimate solve(InverseProblem problem, Options options, Progress progress);
}
