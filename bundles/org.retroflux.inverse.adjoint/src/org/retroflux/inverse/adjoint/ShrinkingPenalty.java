package org.retroflux.inverse.adjoint;

import java.util.function.BiFunction;
import org.retroflux.numerics.optimise.Descent;

/**
 * Tikhonov's minimisers for the weights α₀, α₀ q, α₀ q², … as the iterates of one descent. Stopping it at the noise
 * chooses the weight by the discrepancy principle.
 */
final class ShrinkingPenalty implements Descent {
    /** q. */
    private static final double RATIO = 0.5;

    /** Each minimum is found to this share of the gradient at the one before. */
    private static final double REDUCTION = 0.02;

    private static final int INNER_ITERATIONS = 50;

    /** Below this share of the first weight, rounding decides. */
    private static final double LEAST = 1e-14;

    private final BiFunction<Double, double[], Descent> minimiser;
    private final double firstWeight;
    private Descent latest;
    private int iterations;

    /** The minimiser gives a descent for a weight, from a point. */
    ShrinkingPenalty(BiFunction<Double, double[], Descent> minimiser, double firstWeight, double[] start) {
        this.minimiser = minimiser;
        this.firstWeight = firstWeight;
        latest = minimiser.apply(firstWeight, start);
    }

    /** That of the present iterate. */
    double weight() {
        return firstWeight * Math.pow(RATIO, iterations);
    }

    @Override
    public boolean step() {
        if (weight() < LEAST * firstWeight) {
            return false;
        }
        Descent next = minimiser.apply(RATIO * weight(), latest.point());
        next.run(0, REDUCTION, INNER_ITERATIONS, step -> {});
        latest = next;
        iterations++;
        return true;
    }

    @Override
    public double[] point() {
        return latest.point();
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public double misfit() {
        return latest.misfit();
    }

    @Override
    public double cost() {
        return latest.cost();
    }

    /** That of the penalty's pull, which at a minimum balances the misfit's: the misfit alone is what goes on falling. */
    @Override
    public double gradientNorm() {
        return Math.sqrt(weight() * Math.max(2 * cost() - misfit() * misfit(), 0)) + latest.gradientNorm();
    }
}
