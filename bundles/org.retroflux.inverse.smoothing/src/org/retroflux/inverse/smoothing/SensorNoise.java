package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.statistics.Noise;

/**
 * Finds the noise of the sensors for which the case states none. What the model cannot explain counts as noise, which
 * is what keeps an estimate from chasing it.
 */
final class SensorNoise {
    /** In K, for a sensor with too few readings to tell: about that of a thermocouple on a common logger. */
    static final double ASSUMED = 0.1;

    /**
     * The least noise to believe at first, as a share of a sensor's scatter. The scatter overstates the noise where the
     * signal changes much within a few samples; but without a floor, a fit that can pass through every reading would
     * drive the noise to nothing.
     */
    static final double LEAST_SHARE = 0.2;

    /**
     * Any one sensor can be fitted by a wild enough estimate, whatever the model's error. So an error that shows at one
     * sensor is taken to be at least this share as large at every other.
     */
    private static final double SHARED_ERROR = 0.1;

    /** And so many times as large at those farther from the unknown, since a model's error grows along the way. */
    private static final double FARTHER_ERROR = 2;

    private final double[] nearness;
    private final double[] scatter;
    private final double[] floor;
    private final boolean[] found;

    /**
     * Measures the scatter of each sensor.
     *
     * @param nearness for each sensor, greater for one that is nearer to the unknown
     * @param leastShare of the scatter, that the noise may fall to
     */
    SensorNoise(Readings readings, double[] nearness, double leastShare) {
        this.nearness = nearness;
        scatter = new double[nearness.length];
        floor = new double[nearness.length];
        found = new boolean[nearness.length];
        double[] toFit = readings.toFit();
        for (int s = 0; s < nearness.length; s++) {
            double[] values = readings.ofSensor(s, toFit);
            Double stated = readings.sensors().get(s).getNoise();
            double own = Noise.fromDifferences(values);
            found[s] = stated == null && !Double.isNaN(own);
            scatter[s] = found[s] ? own : stated == null ? ASSUMED : stated;
            floor[s] = found[s] ? Math.max(leastShare * own, Noise.floor(values)) : scatter[s];
        }
    }

    /** Where the search starts. */
    double[] first() {
        double[] first = new double[scatter.length];
        Arrays.setAll(first, s -> Math.max(scatter[s], floor[s]));
        return first;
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
        double[] own = posterior.prior().noise().clone();
        Arrays.setAll(own, s -> {
            double factor = Math.sqrt(posterior.misfit(s) / posterior.redundancy(s));
            return found[s] && Double.isFinite(factor) ? own[s] * factor : own[s];
        });
        double[] noise = new double[own.length];
        for (int s = 0; s < noise.length; s++) {
            noise[s] = Math.max(own[s], floor[s]);
            for (int other = 0; found[s] && other < noise.length; other++) {
                double modelError = own[other] - 2 * scatter[other];
                noise[s] =
                        Math.max(noise[s], (nearness[other] > nearness[s] ? FARTHER_ERROR : SHARED_ERROR) * modelError);
            }
        }
        return noise;
    }
}
