package org.retroflux.inverse.sequential;

import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Marching.State;

/** A body on its way through the record, and the value of each unknown in every interval behind it. */
final class Track {
    private final double[] times;
    private final double[][] steps;
    private final double[] readings;
    private State state;
    private int k;

    Track(Marching model, Targets targets, double[] firstValues) {
        times = targets.times();
        readings = new double[targets.sensors() * times.length];
        steps = new double[firstValues.length][times.length - 1];
        state = model.start(firstValues);
        read();
    }

    private void read() {
        for (int i = k; i < readings.length; i += times.length) {
            readings[i] = state.reading(i / times.length);
        }
    }

    /** The predictions so far, laid out like the readings. */
    double[] readings() {
        return readings;
    }

    State state() {
        return state;
    }

    /** Advances to a later time with these values held. */
    void hold(double[] values, int until) {
        while (k < until) {
            for (int unknown = 0; unknown < values.length; unknown++) {
                steps[unknown][k] = values[unknown];
            }
            state = state.advance(values, values);
            k++;
            read();
        }
    }

    /**
     * The model's parameters for these steps. A held value belongs to the middle of its interval, so a time takes the
     * mean of the intervals on both sides. Weighting them by their lengths keeps the integral, and so the heat.
     */
    double[] histories() {
        int count = times.length;
        double[] histories = new double[steps.length * count];
        for (int unknown = 0; unknown < steps.length; unknown++) {
            for (int time = 0; time < count; time++) {
                int before = Math.max(time - 1, 0);
                int after = Math.min(time, count - 2);
                double early = times[before + 1] - times[before];
                double late = times[after + 1] - times[after];
                histories[unknown * count + time] = steps[unknown][before]
                        + late / (early + late) * (steps[unknown][after] - steps[unknown][before]);
            }
        }
        return histories;
    }
}
