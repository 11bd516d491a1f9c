package org.retroflux.inverse.smoothing;

import java.util.Comparator;
import java.util.List;

/**
 * A prior that has been tuned to the record.
 *
 * @param name for the user
 * @param logLikelihood marginal, of the readings under this prior; NaN if it could not be computed
 * @param cost in log-evidence, of what was tuned beyond the few numbers that every prior has
 */
record Candidate(String name, Prior prior, double logLikelihood, double cost) {
    /** Charged in full, the cost favours uniform priors on records where the adaptive ones estimate better. */
    private static final double SHARE_CHARGED = 0.7;

    static Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::evidence))
                .orElseThrow();
    }

    /** This candidate judged on another problem, given its prior for the steps of that one. */
    Candidate on(Linearisation linear, Prior carried) {
        return new Candidate(name, carried, Posterior.logLikelihood(linear, carried), cost);
    }

    /** Whether it is the same at all times and has no cycles; only such a prior comes free of cost. */
    boolean isPlain() {
        return cost == 0;
    }

    double evidence() {
        double evidence = logLikelihood - SHARE_CHARGED * cost;
        return Double.isNaN(evidence) ? Double.NEGATIVE_INFINITY : evidence;
    }
}
