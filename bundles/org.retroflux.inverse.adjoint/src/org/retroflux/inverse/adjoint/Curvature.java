package org.retroflux.inverse.adjoint;

import java.util.Arrays;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.numerics.optimise.Vectors;

/** How strongly the misfit answers to the unknowns: ‖J g‖² / ‖g‖² along the gradient g at the starting guess. */
final class Curvature {
    private final Fit fit;
    private final Residual start;
    private final double[] slope;

    Curvature(Fit fit) {
        this.fit = fit;
        start = fit.start();
        slope = start.derivative().transposeTimes().apply(start.values());
    }

    /** That of some parameters, in the inner product with these weights; NaN if their gradient is 0. */
    double of(int[] members, double[] weights) {
        double[] gradient = new double[slope.length];
        Arrays.stream(members).forEach(i -> gradient[i] = slope[i] / weights[i]);
        double[] response = start.derivative().times().apply(gradient);
        return Vectors.dot(response, response) / Vectors.dot(gradient, slope);
    }

    /** The weights of the mean square, scaled so that unknowns in other units count as much as the first one. */
    double[] comparableWeights() {
        Unknowns unknowns = fit.unknowns();
        double[] weights = unknowns.weights();
        double first = Double.NaN;
        for (String unit : fit.model().blocks().stream()
                .map(ParameterBlock::unknown)
                .map(unknown -> unknown.unit())
                .distinct()
                .toList()) {
            int[] members = unknowns.members(unknown -> unknown.unit().equals(unit));
            double own = members.length == weights.length ? 1 : of(members, weights);
            if (!(own > 0)) {
                throw new SolverException("The unknown in " + unit + " has no effect on the misfit at the starting "
                        + "values. Give the unknowns a guess, or take alternating-gradients.");
            }
            first = Double.isNaN(first) ? own : first;
            for (int i : members) {
                weights[i] *= own / first;
            }
        }
        return weights;
    }
}
