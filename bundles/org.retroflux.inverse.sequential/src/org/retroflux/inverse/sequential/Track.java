package org.retroflux.inverse.sequential;

import java.util.Arrays;
import org.retroflux.core.forward.Marching;

/** A body on its way through the record, and the value of each parameter in every interval behind it. */
final class Track {
    private final Setup setup;
    private final double[] times;
    private final double[][] steps;
    private final double[] readings;
    private Marching.State state;
    private int k;

    Track(Setup setup) {
        this.setup = setup;
        times = setup.targets().times();
        readings = new double[setup.targets().sensors() * times.length];
        steps = new double[setup.basis().size()][times.length - 1];
        state = setup.model().start(setup.basis().spread(setup.basis().rest()));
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

    Marching.State state() {
        return state;
    }

    /** Advances to a later time with these values held. */
    void hold(double[] values, int until) {
        double[] held = setup.basis().spread(values);
        while (k < until) {
            for (int parameter = 0; parameter < values.length; parameter++) {
                steps[parameter][k] = values[parameter];
            }
            state = state.advance(held, held);
            k++;
            read();
        }
    }

    /** For each parameter its value in every interval, filtered. */
    double[][] steps() {
        return Arrays.stream(steps)
                .map(series -> setup.afterwards().apply(series, series.length))
                .toArray(double[][]::new);
    }

    /**
     * The model's parameters for these steps. A held value belongs to the middle of its interval, so a time takes the
     * mean of the intervals on both sides. Weighting them by their lengths keeps the integral, and so the heat.
     */
    double[] histories() {
        double[][] filtered = steps();
        return setup.basis().histories(times.length, time -> {
            int before = Math.max(time - 1, 0);
            int after = Math.min(time, times.length - 2);
            double early = times[before + 1] - times[before];
            double late = times[after + 1] - times[after];
            return Arrays.stream(filtered)
                    .mapToDouble(series -> series[before] + late / (early + late) * (series[after] - series[before]))
                    .toArray();
        });
    }
}
