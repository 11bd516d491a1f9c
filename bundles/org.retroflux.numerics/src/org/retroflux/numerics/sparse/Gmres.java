package org.retroflux.numerics.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Solves A x = b for a matrix that is known only by its action, and that a preconditioner has brought near the identity.
 *
 * <p>Source: Saad and Schultz, GMRES: A Generalized Minimal Residual Algorithm for Solving Nonsymmetric Linear Systems
 * (1986).
 */
public final class Gmres {
    private Gmres() {}

    /**
     * The best x that was found.
     *
     * @param converged whether its residual is within the tolerance
     */
    public record Outcome(double[] solution, int iterations, boolean converged) {}

    /**
     * Iterates from 0 without restarts.
     *
     * @param matrix returns A·v in an array that may be overwritten
     * @param tolerance for the norm of the residual, as a share of that of b
     */
    public static Outcome solve(UnaryOperator<double[]> matrix, double[] b, double tolerance, int maxIterations) {
        List<double[]> basis = new ArrayList<>();
        double[][] triangle = new double[maxIterations][];
        double[] cosines = new double[maxIterations];
        double[] sines = new double[maxIterations];
        double[] residual = new double[maxIterations + 1];
        double[] next = b;
        double length = Math.sqrt(Fronts.dot(b, 0, b));
        double goal = tolerance * length;
        residual[0] = length;
        int k = 0;
        for (; k < maxIterations && Math.abs(residual[k]) > goal; k++) {
            basis.add(new double[b.length]);
            Fronts.subtract(basis.get(k), 0, -1 / length, next);
            next = matrix.apply(basis.get(k));
            double[] column = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                column[i] = Fronts.dot(next, 0, basis.get(i));
                Fronts.subtract(next, 0, column[i], basis.get(i));
            }
            length = Math.sqrt(Fronts.dot(next, 0, next));
            for (int i = 0; i < k; i++) {
                double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = upper;
            }
            double radius = Math.hypot(column[k], length);
            cosines[k] = column[k] / radius;
            sines[k] = length / radius;
            column[k] = radius;
            residual[k + 1] = -sines[k] * residual[k];
            residual[k] *= cosines[k];
            triangle[k] = column;
        }
        double[] solution = new double[b.length];
        for (int i = k - 1; i >= 0; i--) {
            double weight = residual[i] / triangle[i][i];
            Fronts.subtract(residual, 0, weight, triangle[i]);
            Fronts.subtract(solution, 0, -weight, basis.get(i));
        }
        return new Outcome(solution, k, Math.abs(residual[k]) <= goal);
    }
}
