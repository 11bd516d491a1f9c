package org.retroflux.numerics.statistics;

/**
 * Estimates a variance that changes along a series, under the prior that its logarithm θ is a random walk.
 *
 * <p>Item k contributes −(nₖ θₖ + sₖ exp(θₖ⁰ − θₖ))/2 to the log-likelihood, as would nₖ Gaussian draws whose squares
 * add up to sₖ times the present variance exp(θₖ⁰). The counts need not be whole, so this also serves for disturbances
 * that are only partly determined (MacKay, Bayesian Interpolation). The posterior is log-concave with a tridiagonal
 * Hessian.
 */
public final class RandomWalkVariance {
    private static final int NEWTON_STEPS = 4;

    /** Keeps the Hessian regular where the series says nothing. */
    private static final double RIDGE = 1e-9;

    private final double[] stiffness;
    private final double[] counts;
    private final double[] squares;

    /**
     * Takes the evidence at the present variances.
     *
     * @param stiffness 1 over the prior variance of each step θₖ₊₁ − θₖ; one fewer than there are items
     */
    public RandomWalkVariance(double[] stiffness, double[] counts, double[] squares) {
        this.stiffness = stiffness;
        this.counts = counts;
        this.squares = squares;
    }

    /** A more probable θ than the present one. */
    public double[] improve(double[] present) {
        double[] theta = present.clone();
        double[] diagonal = new double[theta.length];
        double[] step = new double[theta.length];
        for (int iteration = 0; iteration < NEWTON_STEPS; iteration++) {
            for (int k = 0; k < theta.length; k++) {
                double observed = squares[k] * Math.exp(present[k] - theta[k]);
                // The larger of the observed and the expected curvature keeps each step below 1.
                diagonal[k] = Math.max(observed, counts[k]) / 2;
                step[k] = (observed - counts[k]) / 2;
            }
            for (int k = 0; k < stiffness.length; k++) {
                double pull = stiffness[k] * (theta[k + 1] - theta[k]);
                step[k] += pull;
                step[k + 1] -= pull;
            }
            eliminate(diagonal, step);
            double next = 0;
            for (int k = theta.length - 1; k >= 0; k--) {
                double link = k < stiffness.length ? stiffness[k] : 0;
                next = (step[k] + link * next) / (diagonal[k] + link);
                theta[k] += next;
            }
        }
        return theta;
    }

    /**
     * What the freedom of θ costs in log-evidence, by Laplace's approximation, over that of a constant variance.
     *
     * @param theta at which the evidence was taken
     */
    public double cost(double[] theta) {
        double[] diagonal = new double[theta.length];
        double total = 0;
        for (int k = 0; k < theta.length; k++) {
            diagonal[k] = counts[k] / 2;
            total += diagonal[k] + RIDGE;
        }
        eliminate(diagonal, new double[theta.length]);
        double cost = Math.log(diagonal[theta.length - 1] / total);
        for (int k = 0; k < stiffness.length; k++) {
            cost += stiffness[k] * Math.pow(theta[k + 1] - theta[k], 2) + Math.log1p(diagonal[k] / stiffness[k]);
        }
        return cost / 2;
    }

    /**
     * Forward elimination of the diagonal plus the walk's precision. Each pivot is kept less its link to the next item,
     * which avoids all cancellation however stiff the walk.
     */
    private void eliminate(double[] diagonal, double[] right) {
        diagonal[0] += RIDGE;
        for (int k = 0; k < stiffness.length; k++) {
            double passed = stiffness[k] / (diagonal[k] + stiffness[k]);
            diagonal[k + 1] += RIDGE + passed * diagonal[k];
            right[k + 1] += passed * right[k];
        }
    }
}
