package org.retroflux.core.method;

/** Why a method stopped. */
public enum StopReason {
    /** It reached its answer. */
    CONVERGED,
    /** It used up its iterations; the estimate is the last one. */
    ITERATION_LIMIT,
    /** No step improved the estimate, though it had not converged. */
    STALLED,
    /** The user stopped it; the estimate is the last one. */
    CANCELLED
}
