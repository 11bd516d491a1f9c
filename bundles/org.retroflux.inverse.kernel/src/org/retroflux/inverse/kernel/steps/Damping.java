package org.retroflux.inverse.kernel.steps;

/** How strongly each step of a {@link Sweep} is drawn towards rest. */
interface Damping {
    /** The sequential discrepancy principle: each window keeps the misfit that its noise explains. */
    Damping DISCREPANCY = (window, heights, step) -> new Misfit(window.size());

    /** The penalty of one window. */
    sealed interface Setting {}

    /** μ over S, the squared response to the window's strongest mode. */
    record Ratio(double value) implements Setting {}

    /** Whatever μ leaves this sum of squared residuals, in variances. */
    record Misfit(double level) implements Setting {}

    /**
     * The setting for a step.
     *
     * @param heights the staircase, which is final before that step
     */
    Setting at(Window window, double[] heights, int step);

    static Damping fixed(double ratio) {
        return (window, heights, step) -> new Ratio(ratio);
    }
}
