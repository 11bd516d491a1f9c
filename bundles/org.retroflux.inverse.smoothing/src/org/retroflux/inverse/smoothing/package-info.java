/**
 * Methods that fit a whole record at once. Their priors are Markov in time, so a Kalman smoother on the forward model's
 * reduced state gives the estimate, the band and the likelihood in linear time; Gauss–Newton wraps it.
 */
package org.retroflux.inverse.smoothing;
