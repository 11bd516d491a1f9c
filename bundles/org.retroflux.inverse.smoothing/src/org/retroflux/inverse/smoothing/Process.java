package org.retroflux.inverse.smoothing;

import org.retroflux.numerics.kalman.Transition;

/**
 * A Gaussian random history that is Markov in a few entries of the smoother's state. White noise drives it, lumped into
 * a shock at the start of each step; being defined in continuous time, it takes uneven steps as they come.
 */
interface Process {
    /** The coefficients that give the history's value from its entries; as many as it has entries. */
    double[] weights();

    /** The entries that take a shock. */
    int[] shocked();

    /** For each step, the variance of a shock divided by the step's length. */
    double[] intensity();

    Process withIntensity(double[] intensity);

    /** Writes the covariance at the first time, for entries that begin at {@code offset}. */
    void writeStart(double[][] covariance, int offset);

    /** Adds the exact map over a step in s. */
    void addStep(double step, Transition transition, int offset);
}
