package org.retroflux.numerics.optimise;

/**
 * The misses of a model at one point, and their derivative there.
 *
 * @param values predicted less measured, each times the root of its weight, so that their plain norm is the misfit
 */
public record Residual(double[] values, LinearMap derivative) {}
