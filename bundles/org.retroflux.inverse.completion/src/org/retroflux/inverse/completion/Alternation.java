package org.retroflux.inverse.completion;

import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The two well-posed problems whose alternation completes Cauchy data, each factored once. Immutable.
 *
 * <p>Source: Kozlov, Maz'ya and Fomin's scheme, as Farah et al. and Baranger et al. apply it (TAM-TAM 2005).
 *
 * @param hiddenHeld holds the state on the hidden faces, where the accessible ones have their stated inflow
 * @param measuredHeld holds the state where it was measured
 * @param load that of the body with no condition on the hidden faces
 */
record Alternation(MixedSolver hiddenHeld, MixedSolver measuredHeld, double[] load) {
    /** The state that has the stated inflow on the accessible faces, and the hidden entries of a trace. */
    double[] extend(double[] trace) {
        return hiddenHeld.solve(load, trace);
    }

    /** ∫ inflow φᵢ on the hidden faces, for a state from {@link #extend}. */
    double[] reaction(double[] state) {
        return hiddenHeld.reaction(state, load);
    }

    /** The next state: its hidden trace is the one that the last one's inflow has beside the measured values. */
    double[] next(double[] state, double[] measured) {
        return extend(measuredHeld.solve(Vectors.plus(load, 1, reaction(state)), measured));
    }
}
