package org.retroflux.core.forward;

import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Field;

/** One run of a forward model, and its linearisation there. Its methods may be called from any thread. */
public interface Solution {
    ForwardModel model();

    double[] parameters();

    /** The prediction for every sensor at every time, laid out like the problem's readings. */
    double[] readings();

    /**
     * The values of one of the model's outputs at every time; NaN where it is undefined, as h is at T = T∞. One that
     * repeats a {@link ParameterBlock.Shape#FIELD} has them only once.
     */
    double[] output(int index);

    /** J·change: the exact derivative of the discrete {@link #readings} along a change of the parameters. */
    double[] tangent(double[] change);

    /** Jᵀ·weights: the exact transpose of {@link #tangent}. */
    double[] adjoint(double[] weights);

    /**
     * The same run on a model whose mesh and time steps are fine enough; this solution if its own are. Where a limit
     * of effort stops short of that, the new solution warns.
     *
     * @param tolerance the largest discretisation error to leave in a reading, in its unit; where sensors read
     *     different things, in that of the state
     */
    default Solution refined(double tolerance, Progress progress) {
        return this;
    }

    /** The state throughout a meshed body. */
    default List<Field> fields() {
        return List.of();
    }

    /** What is doubtful about this run, such as a temperature far outside a property table. */
    default List<Warning> warnings() {
        return List.of();
    }
}
