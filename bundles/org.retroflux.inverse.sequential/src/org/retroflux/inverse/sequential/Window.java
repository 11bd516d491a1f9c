package org.retroflux.inverse.sequential;

import org.retroflux.core.forward.Marching.State;

/**
 * The future readings that one value is fitted to.
 *
 * @param start the time that the value holds from
 * @param first the first of the {@linkplain Targets#readTime times with readings} after it
 * @param steps how many of those it spans
 */
record Window(Targets targets, int start, int first, int steps) {
    /** The residuals in standard deviations, time after time, if the unknowns are held from the state at the start. */
    double[] residuals(State from, double[] held) {
        double[] residuals = new double[steps * targets.sensors()];
        State state = from;
        int k = start;
        for (int step = 0; step < steps; step++) {
            for (; k < targets.readTime(first + step); k++) {
                state = state.advance(held, held);
            }
            for (int sensor = 0; sensor < targets.sensors(); sensor++) {
                if (targets.has(sensor, k)) {
                    residuals[step * targets.sensors() + sensor] =
                            (targets.value(sensor, k) - state.reading(sensor)) / targets.noise(sensor);
                }
            }
        }
        return residuals;
    }
}
