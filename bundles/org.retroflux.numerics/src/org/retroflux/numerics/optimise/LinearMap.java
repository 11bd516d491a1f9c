package org.retroflux.numerics.optimise;

import java.util.function.UnaryOperator;

/**
 * A matrix that is known only by its action, such as the tangent and the adjoint of a model. Neither function changes
 * its argument.
 */
public record LinearMap(UnaryOperator<double[]> times, UnaryOperator<double[]> transposeTimes) {}
