package org.retroflux.inverse.smoothing.tuned;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.kalman.MarkovModel;
import org.retroflux.numerics.kalman.Probes;

/** A prior that is the same at all times, tuned on one record of a linear model so that it can serve for another. */
public interface TunedPrior {
    /**
     * The body and the prior as one Markov model, whose readings and outputs count from those at the starting guess.
     *
     * @param outputs a probe for each value of the outputs, counted over their points
     * @param hidden the variance of each that the state leaves out
     */
    record Joint(MarkovModel model, Probes outputs, double[] hidden) {}

    /** The estimate from the record that it was tuned on. */
    Solution estimate();

    /** The discretisation error in K that the noise hides. */
    double tolerance();

    /** The standard deviation of each sensor's readings; NaN for a sensor that does not count. */
    double[] noise();

    /** What was chosen, for the user. */
    List<Fact> facts();

    /**
     * Joins the prior to a body.
     *
     * @param about the solution that the body was reduced about
     * @param times even times and the sensors; its values do not matter
     */
    Joint on(StateSpace body, Solution about, Readings times);
}
