package org.retroflux.numerics.kalman;

/**
 * A linear Gaussian state-space model over the times k = 0 … length − 1:
 *
 * <pre>
 * s(0) ~ N(0, P₀),   s(k+1) = T(k) (s(k) + shocks),   reading(k, i) = row(k, i)·s(k) + noise
 * </pre>
 *
 * Each shock strikes one entry of the state. Shocks and noises are independent. One thread uses a model at a time.
 */
public interface MarkovModel {
    /** The number of entries in the state. */
    int size();

    /** The number of times. */
    int length();

    /** Writes P₀ to the leading square of a matrix of zeros. */
    void initialCovariance(double[][] covariance);

    /** Makes {@code transition}, which is empty or as this model last left it, into T(k). */
    void transition(int k, Transition transition);

    /** The entry of the state that each shock strikes. */
    int[] shockedEntries();

    /** The variance of a shock between times k and k + 1. */
    double shockVariance(int k, int shock);

    /** The number of readings at each time, missing ones included. */
    int channels();

    /** A reading; NaN if it is missing. */
    double reading(int k, int channel);

    double noiseVariance(int k, int channel);

    /** Writes a reading's row to an array of zeros. */
    void row(int k, int channel, double[] row);
}
