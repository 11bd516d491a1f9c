package org.retroflux.inverse.sequential;

import org.retroflux.core.forward.Marching;

/**
 * The future readings that one value is fitted to. Its rows are the sensors at one time after the other.
 *
 * @param first the first of the {@linkplain Targets#readTime times with readings} in it
 * @param steps how many of those it spans
 */
record Window(Targets targets, int first, int steps) {
    int rows() {
        return steps * targets.sensors();
    }

    /** The index among all times of a step's end; for step -1, of the time that the value holds from. */
    int time(int step) {
        return first + step < 0 ? 0 : targets.readTime(first + step);
    }

    /** The seconds from the start of the window to the end of a step. */
    double elapsed(int step) {
        return targets.times()[time(step)] - targets.times()[time(-1)];
    }

    boolean has(int row) {
        return targets.has(row % targets.sensors(), time(row / targets.sensors()));
    }

    /** Where a row is in an array that is laid out like the readings. */
    int index(int row) {
        return row % targets.sensors() * targets.times().length + time(row / targets.sensors());
    }

    /**
     * Holds the unknowns from a step on, and writes the predictions in standard deviations.
     *
     * @param start the state before that step
     * @return the state at the end of the window
     */
    Marching.State predict(Marching.State start, int firstStep, double[] held, double[] predictions) {
        Marching.State state = start;
        for (int step = firstStep; step < steps; step++) {
            for (int k = time(step - 1); k < time(step); k++) {
                state = state.advance(held, held);
            }
            for (int sensor = 0; sensor < targets.sensors(); sensor++) {
                predictions[step * targets.sensors() + sensor] = targets.inDeviations(sensor, state.reading(sensor));
            }
        }
        return state;
    }

    /** What the predictions leave of the readings, in standard deviations; 0 where there is no reading. */
    double[] residuals(double[] predictions) {
        double[] residuals = new double[predictions.length];
        for (int row = 0; row < residuals.length; row++) {
            int sensor = row % targets.sensors();
            if (has(row)) {
                residuals[row] = targets.inDeviations(sensor, targets.value(sensor, time(row / targets.sensors())))
                        - predictions[row];
            }
        }
        return residuals;
    }
}
