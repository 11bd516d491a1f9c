package org.retroflux.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.result.Measure;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Studies;

/**
 * The measurements of all sensors on one time axis. A steady problem has the single time 0.
 *
 * @param times in s, strictly ascending; the initial state holds at the first
 * @param values in the unit of its {@link #measure}, less each sensor's offset, that of sensor s at time k at {@code s * times.length + k}; NaN where
 *     there is no reading. Predictions are laid out alike
 * @param scans which of the sensors are the points of a scan
 */
public record Readings(List<Sensor> sensors, double[] times, double[] values, List<ScanSpan> scans) {
    public Readings {
        if (values.length != sensors.size() * times.length) {
            throw new IllegalArgumentException(
                    values.length + " values for " + sensors.size() + " sensors at " + times.length + " times");
        }
    }

    /** Readings without scans. */
    public Readings(List<Sensor> sensors, double[] times, double[] values) {
        this(sensors, times, values, List.of());
    }

    /** What a sensor reads, and in which unit. */
    public Measure measure(int sensor) {
        Sensor read = sensors.get(sensor);
        Observables.Words words = Observables.words(Studies.physics(read), read.getMeasures());
        return new Measure(words.id(), words.label(), words.unit());
    }

    /** The scan that a sensor is a point of, if any. */
    public Optional<ScanSpan> scanOf(int sensor) {
        return scans.stream().filter(scan -> scan.holds(sensor)).findFirst();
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
        return new Readings(sensors, finer, spread, scans);
    }

    /** One sensor's part of an array that is laid out like {@link #values}. */
    public double[] ofSensor(int sensor, double[] all) {
        return Arrays.copyOfRange(all, sensor * times.length, (sensor + 1) * times.length);
    }
}
