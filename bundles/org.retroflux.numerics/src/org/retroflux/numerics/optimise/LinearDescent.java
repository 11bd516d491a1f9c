package org.retroflux.numerics.optimise;

/**
 * Conjugate gradients on the normal equations of a linear problem, which are never formed. An iteration takes one
 * product with the matrix and one with its transpose. For bounds or a nonlinear model, take {@link NonlinearDescent}.
 *
 * <p>Source: Hestenes and Stiefel, Methods of Conjugate Gradients for Solving Linear Systems (1952).
 */
public final class LinearDescent implements Descent {
    private final Metric metric;
    private double[] point;
    private Residual residual;
    private double[] direction;
    private double gradientSquared;
    private double rate;
    private int iterations;

    /** Starts at a point with this residual. */
    public LinearDescent(Residual residual, Metric metric, double[] start) {
        this.metric = metric;
        direction = new double[start.length];
        moveTo(start, residual);
    }

    private void moveTo(double[] next, Residual there) {
        double[] slope = metric.slope(next, there);
        double[] gradient = metric.preconditioner().apply(slope);
        double squared = Vectors.dot(slope, gradient);
        // The direction points uphill, and steps go against it.
        direction = Vectors.plus(gradient, gradientSquared > 0 ? squared / gradientSquared : 0, direction);
        rate = Vectors.dot(slope, direction);
        gradientSquared = squared;
        point = next;
        residual = there;
    }

    @Override
    public boolean step() {
        double[] response = residual.derivative().times().apply(direction);
        double length = rate / metric.curvature(direction, response);
        if (!(length > 0 && Double.isFinite(length))) {
            return false;
        }
        moveTo(
                Vectors.plus(point, -length, direction),
                new Residual(Vectors.plus(residual.values(), -length, response), residual.derivative()));
        iterations++;
        return true;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public double misfit() {
        return Math.sqrt(Vectors.dot(residual.values(), residual.values()));
    }

    @Override
    public double cost() {
        return metric.cost(point, residual.values());
    }

    @Override
    public double gradientNorm() {
        return Math.sqrt(gradientSquared);
    }
}
