package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.StateSpace;

/**
 * The linear problem data = J·u + noise that stands for the real one near an iterate, with u counted from the forward
 * model's starting guess. Histories are laid out one after the other, as are the sensors' data.
 *
 * @param data NaN where there is no reading to fit
 * @param progress lets a long pass be cancelled
 */
record Linearisation(StateSpace space, double[] times, int unknowns, double[] data, Progress progress) {
    int sensors() {
        return data.length / times.length;
    }

    /** The length in s of the step from time k. */
    double step(int k) {
        return times[k + 1] - times[k];
    }

    double span() {
        return times[times.length - 1] - times[0];
    }

    /** The same value for every step. */
    double[] uniform(double value) {
        double[] values = new double[times.length - 1];
        Arrays.fill(values, value);
        return values;
    }

    Linearisation withData(double[] changed) {
        return new Linearisation(space, times, unknowns, changed, progress);
    }

    /** J·u for a u that is 1 throughout for one unknown, and 0 for the others. */
    double[] respondToStep(int unknown) {
        double[] unit = new double[unknowns * times.length];
        Arrays.fill(unit, unknown * times.length, (unknown + 1) * times.length, 1);
        return respond(unit);
    }

    /** J·histories. */
    double[] respond(double[] histories) {
        int order = space.order();
        int width = order + 2 * unknowns;
        double[] response = new double[data.length];
        double[] state = new double[width];
        double[] next = new double[width];
        double[] row = new double[order + unknowns];
        for (int k = 0; k < times.length; k++) {
            int later = Math.min(k + 1, times.length - 1);
            for (int j = 0; j < unknowns; j++) {
                state[order + j] = histories[j * times.length + k];
                state[order + unknowns + j] = histories[j * times.length + later];
            }
            for (int sensor = 0; sensor < sensors(); sensor++) {
                space.sensorRow(k, sensor, row);
                response[sensor * times.length + k] = dot(row, 0, state, row.length);
            }
            if (later > k) {
                double[] matrix = space.step(k);
                for (int i = 0; i < order; i++) {
                    next[i] = dot(matrix, i * width, state, width);
                }
                System.arraycopy(next, 0, state, 0, order);
            }
        }
        return response;
    }

    private static double dot(double[] rows, int offset, double[] vector, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += rows[offset + i] * vector[i];
        }
        return sum;
    }
}
