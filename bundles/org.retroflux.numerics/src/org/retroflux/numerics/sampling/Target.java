package org.retroflux.numerics.sampling;

import java.util.Optional;
import java.util.function.Supplier;

/** A density ∝ exp(−Φ) to draw from. Several threads ask it at once. */
@FunctionalInterface
public interface Target {
    /** Φ at a point; empty where the density is 0. */
    Optional<Potential> at(double[] point);

    /**
     * Φ and its gradient.
     *
     * @param quantities what to record of the point; asked only of points that are kept
     */
    record Potential(double value, double[] gradient, Supplier<double[]> quantities) {}
}
