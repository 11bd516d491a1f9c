package org.retroflux.numerics.optimise;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How a {@link Descent} measures the unknowns x. It minimises ½‖r(x)‖² + ½ (x − centre)ᵀ P (x − centre).
 *
 * @param penalty multiplies by P, which is symmetric and may be 0
 * @param preconditioner turns the derivative of the cost into its gradient: the inverse of a mass matrix gives the
 *     gradient in L², that of mass plus stiffness the Sobolev gradient. Symmetric and positive
 */
public record Metric(UnaryOperator<double[]> preconditioner, UnaryOperator<double[]> penalty, double[] centre) {
    /** The inner product Σ wᵢ xᵢ yᵢ, without a penalty. */
    public static Metric weighted(double[] weights) {
        return weighted(weights, 0, new double[weights.length]);
    }

    /** The inner product Σ wᵢ xᵢ yᵢ, with Tikhonov's penalty ½ α ‖x − centre‖² in its norm. */
    public static Metric weighted(double[] weights, double alpha, double[] centre) {
        return new Metric(
                x -> IntStream.range(0, x.length)
                        .mapToDouble(i -> x[i] / weights[i])
                        .toArray(),
                x -> IntStream.range(0, x.length)
                        .mapToDouble(i -> alpha * weights[i] * x[i])
                        .toArray(),
                centre);
    }

    /** The same cost, descended along another gradient. */
    public Metric preconditionedBy(UnaryOperator<double[]> other) {
        return new Metric(other, penalty, centre);
    }

    double cost(double[] x, double[] residual) {
        double[] offset = Vectors.plus(x, -1, centre);
        return (Vectors.dot(residual, residual) + Vectors.dot(offset, penalty.apply(offset))) / 2;
    }

    /** The derivative of the cost. */
    double[] slope(double[] x, Residual residual) {
        return Vectors.plus(
                residual.derivative().transposeTimes().apply(residual.values()),
                1,
                penalty.apply(Vectors.plus(x, -1, centre)));
    }

    /** The second derivative of the linearised cost along a direction, given the residual's response to it. */
    double curvature(double[] direction, double[] response) {
        return Vectors.dot(response, response) + Vectors.dot(direction, penalty.apply(direction));
    }
}
