package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.statistics.Noise;

/** Finds the noise of the sensors for which the case states none. */
final class SensorNoise {
    /** In K, for a sensor with too few readings to tell: about that of a thermocouple on a common logger. */
    static final double ASSUMED = 0.1;

    /**
     * Differences overstate the noise where the signal changes much within a few samples, but hardly by more than this.
     * Without a floor, a fit that can pass through every reading would drive the noise to nothing.
     */
    private static final double OVERSTATEMENT = 5;

    private final double[] first;
    private final double[] floor;
    private final boolean[] found;

    SensorNoise(Readings readings) {
        int sensors = readings.sensors().size();
        first = new double[sensors];
        floor = new double[sensors];
        found = new boolean[sensors];
        double[] toFit = readings.toFit();
        for (int s = 0; s < sensors; s++) {
            double[] values = readings.ofSensor(s, toFit);
            Double stated = readings.sensors().get(s).getNoise();
            double scatter = Noise.fromDifferences(values);
            found[s] = stated == null && !Double.isNaN(scatter);
            first[s] = found[s] ? scatter : stated == null ? ASSUMED : stated;
            floor[s] = Math.max(scatter / OVERSTATEMENT, Noise.floor(values));
        }
    }

    /** Where the search starts. */
    double[] first() {
        return first.clone();
    }

    /** Whether the sensor's noise comes from its readings. */
    boolean isFound(int sensor) {
        return found[sensor];
    }

    /** The largest change of any sensor's noise, as a logarithm. */
    static double change(double[] before, double[] after) {
        double change = 0;
        for (int s = 0; s < before.length; s++) {
            change = Math.max(change, Math.abs(Math.log(after[s] / before[s])));
        }
        return change;
    }

    /** A step toward the noise of greatest marginal likelihood: the misfit shared among the redundant readings. */
    double[] update(Posterior posterior) {
        double[] noise = posterior.prior().noise().clone();
        Arrays.setAll(noise, s -> {
            double factor = Math.sqrt(posterior.misfit(s) / posterior.redundancy(s));
            return found[s] && Double.isFinite(factor) ? Math.max(noise[s] * factor, floor[s]) : noise[s];
        });
        return noise;
    }
}
