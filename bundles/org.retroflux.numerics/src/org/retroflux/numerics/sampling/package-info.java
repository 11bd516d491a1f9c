/** Markov chain Monte Carlo for any density with a gradient. {@link org.retroflux.numerics.sampling.Sampler} runs it. */
package org.retroflux.numerics.sampling;
