package org.retroflux.core.forward;

import java.util.List;

/**
 * A linear model of one unknown over a face, which a camera films. In terms of ripples over the face, it falls apart into
 * a small model for each ripple. Amplitudes run over ripple and then time. Ripples are orthonormal over the pixels, so
 * an amplitude has the noise of a pixel.
 */
public interface Separable extends ForwardModel {
    /** The wavenumber of each ripple in rad/m; the first is the uniform one, with 0. */
    double[] wavenumbers();

    /** How one ripple of the unknown shows in the film. Its one output is the ripple's state on the unknown's face. */
    StateSpace ripple(int index);

    /** The amplitudes of a film without gaps, which is laid out like the readings. */
    double[][] amplitudes(double[] film);

    /** The parameters that have these amplitudes. */
    double[] parameters(double[][] amplitudes);

    /** The standard deviation of each value of each output, if the ripples are uncertain independently. */
    List<double[]> deviations(Solution about, Spread spread);

    /**
     * The uncertainty of amplitudes.
     *
     * @param unknown the variance of the unknown's
     * @param state the variance of that of the state on its face
     * @param mixed the covariance of the two
     */
    record Spread(double[][] unknown, double[][] state, double[][] mixed) {}
}
