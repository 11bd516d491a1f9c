package org.retroflux.inverse.smoothing.surface;

import java.util.List;

/**
 * The linear problem at one iterate.
 *
 * @param data what the response to the variables has to match, laid out like the readings; NaN where nothing is fitted
 */
record Linearised(Response response, List<Visible> visible, double[] times, double[] data) {
    /** The median time between readings in s; 1 in a steady problem. */
    double usualStep() {
        return Lags.usualStep(times);
    }
}
