package org.retroflux.numerics.optimise;

import java.util.function.Consumer;

/**
 * An iteration that lowers a least-squares cost step by step. If a step throws, as on being cancelled, the last iterate
 * stands. Work space for one thread.
 */
public interface Descent {
    /** Why {@link #run} returned. */
    enum Stop {
        /** The misfit has come down to that of the noise. */
        DISCREPANCY,
        /** The gradient has all but vanished. */
        MINIMUM,
        /** No step lowers the cost. */
        STALLED,
        /** The iterations are used up. */
        LIMIT
    }

    /** Takes one iteration; false if none lowers the cost. */
    boolean step();

    /** The present iterate, which later steps do not overwrite. */
    double[] point();

    /** The number of iterations taken. */
    int iterations();

    /** The norm of the residual. */
    double misfit();

    /** Half its square, plus the penalty. */
    double cost();

    /** The norm of the gradient in the preconditioner's inner product, less what points out of the bounds. */
    double gradientNorm();

    /**
     * Iterates until a rule is met. Stopping at the noise is Morozov's discrepancy principle, and regularises.
     *
     * @param discrepancy the misfit at which to stop: a little above the norm of the noise, or 0 to seek the minimum
     * @param reduction the share of its first norm at which the gradient counts as 0
     * @param observer sees the first iterate and each later one
     */
    default Stop run(double discrepancy, double reduction, int maxIterations, Consumer<Descent> observer) {
        double flat = reduction * gradientNorm();
        while (true) {
            observer.accept(this);
            if (misfit() <= discrepancy) {
                return Stop.DISCREPANCY;
            } else if (gradientNorm() <= flat) {
                return Stop.MINIMUM;
            } else if (iterations() >= maxIterations) {
                return Stop.LIMIT;
            } else if (!step()) {
                return Stop.STALLED;
            }
        }
    }
}
