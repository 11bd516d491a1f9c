package org.retroflux.numerics.sampling;

import java.util.Optional;
import java.util.function.Supplier;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * A target in the coordinates w in which its Laplace approximation is the standard Gaussian, so that one step size suits
 * all directions.
 *
 * @param mode where Φ is least
 * @param curvature the Hessian of Φ there, or a likeness of it
 */
public record Landscape(Target target, double[] mode, DenseCholesky curvature) {
    /** A point w with Φ and its gradient by w. */
    record Place(double[] position, double value, double[] gradient, Supplier<double[]> quantities) {}

    int dimension() {
        return mode.length;
    }

    Optional<Place> at(double[] position) {
        return target.at(Vectors.plus(mode, 1, curvature.backward(position)))
                .map(found ->
                        new Place(position, found.value(), curvature.forward(found.gradient()), found.quantities()))
                .filter(place -> Double.isFinite(place.value() + Vectors.dot(place.gradient(), place.gradient())));
    }
}
