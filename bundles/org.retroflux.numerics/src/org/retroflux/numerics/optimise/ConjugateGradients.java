package org.retroflux.numerics.optimise;

import java.util.function.UnaryOperator;

/**
 * Solves A x = b for a symmetric, positive matrix that is known only by its action. For least squares, take
 * {@link LinearDescent}, which does not square the rounding error.
 */
public final class ConjugateGradients {
    private ConjugateGradients() {}

    /**
     * The last iterate.
     *
     * @param converged whether its residual is within the tolerance
     */
    public record Outcome(double[] solution, int iterations, boolean converged) {}

    /**
     * Iterates from 0.
     *
     * @param preconditioner multiplies by a symmetric, positive likeness of A⁻¹, and leaves its argument alone
     * @param tolerance for the residual as a share of b, both in the preconditioner's norm
     */
    public static Outcome solve(
            UnaryOperator<double[]> matrix,
            UnaryOperator<double[]> preconditioner,
            double[] b,
            double tolerance,
            int maxIterations) {
        double[] solution = new double[b.length];
        double[] residual = b;
        double[] direction = preconditioner.apply(b);
        double squared = Vectors.dot(b, direction);
        double goal = tolerance * tolerance * squared;
        int iterations = 0;
        for (; squared > goal && iterations < maxIterations; iterations++) {
            double[] response = matrix.apply(direction);
            double length = squared / Vectors.dot(direction, response);
            solution = Vectors.plus(solution, length, direction);
            residual = Vectors.plus(residual, -length, response);
            double[] gradient = preconditioner.apply(residual);
            double before = squared;
            squared = Vectors.dot(residual, gradient);
            direction = Vectors.plus(gradient, squared / before, direction);
        }
        return new Outcome(solution, iterations, squared <= goal);
    }
}
