package org.retroflux.inverse.sequential;

/** How a sequential method turns a window of future readings into the values for its first interval. Immutable. */
interface Rule {
    /** The number of times with readings in a window. */
    int futureSteps();

    /** For how many readings a value may be kept without changing the character of the estimate. */
    default int stride() {
        return 1;
    }

    /** The state of one sweep, which moves the forecast's values. */
    Fit start(Forecast forecast);

    /** The options that the rule stands for, as they would be set. */
    String settings();

    /** Fits one window after the other. */
    interface Fit {
        /** Leaves the forecast, which has just moved to a new window, with the values that the rule finds there. */
        void fit();

        /** Beck's gain: how the values would change if the last window had these further residuals. */
        double[] gain(double[] unexplained);
    }
}
