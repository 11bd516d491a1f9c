package org.retroflux.core.forward;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Dataset;

/** Maps parameters to predicted readings on a fixed mesh and fixed time steps. Immutable, so threads may share it. */
public interface ForwardModel {
    /** How the parameters divide among the problem's unknowns, in their order; none for a simulation. */
    List<ParameterBlock> blocks();

    /** What a solution gives besides the readings: for the unknowns' elements, or for all if nothing is unknown. */
    List<Output> outputs();

    /** Whether readings are an affine function of the parameters, so that one linearisation holds everywhere. */
    boolean isLinear();

    /** Parameters within their bounds that the model can be solved for, to start iterating from. */
    double[] startingGuess();

    /**
     * Runs the model.
     *
     * @throws org.retroflux.core.SolverException if there is no solution, as below absolute zero; a method may then
     *     try a shorter step
     * @throws java.util.concurrent.CancellationException soon after {@code progress} is cancelled
     */
    Solution solve(double[] parameters, Progress progress);

    /** The mesh and the time steps, for the record. */
    List<Fact> resolution();

    /** What follows from any method's estimates of the outputs, such as the outline of a wall from its loss. */
    default List<Dataset> derived(List<Dataset> found) {
        return List.of();
    }

    default int parameterCount() {
        return blocks().stream().mapToInt(ParameterBlock::size).sum();
    }
}
