package org.retroflux.numerics.kalman;

/**
 * The posterior of a {@link MarkovModel} given all its readings. Arrays run over shock, channel or probe, then time.
 *
 * @param logLikelihood the logarithm of the density of the readings
 * @param mean of each probe
 * @param variance of each probe
 */
public record Smoothed(double logLikelihood, Evidence shocks, Evidence noises, double[][] mean, double[][] variance) {
    /**
     * What the readings say of independent disturbances. One of prior variance v has the posterior mean v·score and
     * the posterior variance v − v²·information, and ∂ logLikelihood/∂v = (score² − information)/2. Both are 0 for the
     * noise of a missing reading.
     */
    public record Evidence(double[][] score, double[][] information) {
        Evidence(int count, int length) {
            this(new double[count][length], new double[count][length]);
        }
    }
}
