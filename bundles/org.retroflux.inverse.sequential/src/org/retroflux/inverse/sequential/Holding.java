package org.retroflux.inverse.sequential;

import java.util.Optional;

/**
 * Beck's rule: the values that fit a window best if they are held throughout it.
 *
 * @param iterations the Gauss–Newton steps in a window, each with fresh step responses; empty for as many as it needs
 */
record Holding(int futureSteps, Penalty penalty, Optional<Integer> iterations) implements Rule {
    /** So many values within the length of a window follow all that it lets through. */
    private static final int VALUES_IN_A_WINDOW = 8;

    /** Without a penalty, and until it converges. */
    Holding(int futureSteps) {
        this(futureSteps, Penalty.NONE, Optional.empty());
    }

    @Override
    public int stride() {
        return Math.max(futureSteps / VALUES_IN_A_WINDOW, 1);
    }

    @Override
    public Fit start(Forecast forecast) {
        return new WindowFit(forecast, penalty.rows(forecast.basis()), iterations);
    }

    @Override
    public String settings() {
        return "future-steps = " + futureSteps;
    }
}
