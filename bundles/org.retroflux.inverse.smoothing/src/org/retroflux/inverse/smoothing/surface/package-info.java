/**
 * The default method for unknowns that vary over a surface. Their prior is Gaussian and a product of a correlation in
 * space and a Markov process in time, whose smoothness, lengths and size the marginal likelihood chooses. Only the few
 * patterns that the sensors can see enter the Kalman smoother; the rest keep their prior and widen the band.
 */
package org.retroflux.inverse.smoothing.surface;
