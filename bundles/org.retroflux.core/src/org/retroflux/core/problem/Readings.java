package org.retroflux.core.problem;

import java.util.Arrays;
import java.util.List;
import org.retroflux.model.Sensor;

/**
 * The measurements of all sensors on one time axis. A steady problem has the single time 0.
 *
 * @param times in s, strictly ascending; the initial state holds at the first
 * @param values in °C less each sensor's offset, that of sensor s at time k at {@code s * times.length + k}; NaN where
 *     there is no reading. Predictions are laid out alike
 */
public record Readings(List<Sensor> sensors, double[] times, double[] values) {
    public Readings {
        if (values.length != sensors.size() * times.length) {
            throw new IllegalArgumentException(
                    values.length + " values for " + sensors.size() + " sensors at " + times.length + " times");
        }
    }

    /** The readings that an estimate may use: {@link #values} with NaN for the sensors that are only for checking. */
    public double[] toFit() {
        double[] fitted = values.clone();
        for (int s = 0; s < sensors.size(); s++) {
            if (sensors.get(s).isCheckOnly()) {
                Arrays.fill(fitted, s * times.length, (s + 1) * times.length, Double.NaN);
            }
        }
        return fitted;
    }

    /** The same readings with each step cut into equal parts, so that time k becomes time k·parts. */
    public Readings subdivided(int parts) {
        double[] finer = new double[(times.length - 1) * parts + 1];
        Arrays.setAll(finer, i -> {
            int k = i / parts;
            return i % parts == 0 ? times[k] : times[k] + (times[k + 1] - times[k]) * (i % parts) / parts;
        });
        double[] spread = new double[sensors.size() * finer.length];
        Arrays.setAll(spread, i -> {
            int k = i % finer.length;
            return k % parts == 0 ? values[i / finer.length * times.length + k / parts] : Double.NaN;
        });
        return new Readings(sensors, finer, spread);
    }

    /** One sensor's part of an array that is laid out like {@link #values}. */
    public double[] ofSensor(int sensor, double[] all) {
        return Arrays.copyOfRange(all, sensor * times.length, (sensor + 1) * times.length);
    }
}
