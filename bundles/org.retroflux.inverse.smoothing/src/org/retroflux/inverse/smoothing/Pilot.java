package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;

/**
 * A first estimate under the plainest prior, a random walk. It brings the iteration near the answer and finds what
 * finer priors start from: the size of each unknown, how fast it may change, the noise, and a mesh to match.
 */
final class Pilot {
    private static final int MAX_ROUNDS = 12;

    /** The change of a variance, as a logarithm, below which it has settled. */
    private static final double SETTLED = 0.05;

    /** The discretisation error allowed, as a share of the noise; and of the range, for a record without noise. */
    private static final double MESH_ERROR = 0.25;

    private static final double LEAST_MESH_ERROR = 2e-5;

    /** Without a course to learn a size from, a steady unknown gets a prior this many times wider than needed. */
    private static final double STEADY_MARGIN = 100;

    private final Readings readings;
    private final SensorNoise noise;
    private final double[] sizes;
    private final double[] resolutions;
    private final StopReason stop;
    private Prior prior;

    /**
     * Runs the estimate, which leaves {@code iteration} there.
     *
     * @param leastNoise as a share of each sensor's scatter
     */
    Pilot(GaussNewton iteration, double leastNoise) {
        readings = iteration.readings();
        Linearisation linear = iteration.linearisation();
        double[][] felt = new double[linear.unknowns()][];
        Arrays.setAll(felt, j -> peaks(linear, linear.respondToStep(j)));
        noise = new SensorNoise(readings, felt.length == 1 ? felt[0] : new double[linear.sensors()], leastNoise);
        double moved = largest(peaks(linear, linear.data())) + largest(noise.first());
        sizes = new double[felt.length];
        resolutions = new double[felt.length];
        for (int j = 0; j < sizes.length; j++) {
            // At first, the constant value that would move the sensors as far as they did move.
            sizes[j] = moved / largest(felt[j]);
            if (!Double.isFinite(sizes[j])) {
                throw new SolverException("No sensor responds to "
                        + iteration.current().model().blocks().get(j).unknown().label()
                        + " within the record. Move a sensor nearer, record for longer, or give the unknown a guess.");
            }
        }
        prior = Prior.of(sizes.length, j -> walk(linear, j, 100 * sizes[j] * sizes[j] / linear.span()), noise.first());
        stop = iteration.converge(this::tune, () -> prior.noise(), 0.5);
    }

    StopReason stop() {
        return stop;
    }

    SensorNoise noise() {
        return noise;
    }

    /** The tuned random walk. */
    Prior prior() {
        return prior;
    }

    /** About the largest departure of an unknown from the starting guess, in its unit. */
    double size(int unknown) {
        return sizes[unknown];
    }

    /** The record's span over the number of values that it determines of an unknown, in s. */
    double resolution(int unknown) {
        return resolutions[unknown];
    }

    /**
     * The logarithm of the prior's spectral density at the frequency π/resolution, where signal and noise meet. Any
     * prior that suits the record has about this density there.
     */
    double logDensity(int unknown) {
        return Math.log(prior.main(unknown).intensity()[0] * Math.pow(resolutions[unknown] / Math.PI, 2));
    }

    private Chain walk(Linearisation linear, int unknown, double intensity) {
        double margin = linear.span() > 0 ? 1 : STEADY_MARGIN;
        return Chain.integrated(1, margin * sizes[unknown], 1, linear.uniform(intensity));
    }

    /** The largest size of each sensor's values at the times when it has a reading. */
    private static double[] peaks(Linearisation linear, double[] values) {
        double[] peaks = new double[linear.sensors()];
        for (int i = 0; i < values.length; i++) {
            int sensor = i / linear.times().length;
            peaks[sensor] =
                    Double.isNaN(linear.data()[i]) ? peaks[sensor] : Math.max(peaks[sensor], Math.abs(values[i]));
        }
        return peaks;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** MacKay's fixed point for the walk's intensity and the noise; returns the histories that go with them. */
    private double[] tune(Linearisation linear) {
        Readouts readouts = new Readouts(linear);
        for (int round = 1; ; round++) {
            Posterior posterior = Posterior.of(linear, prior, readouts);
            double[] histories = readouts.histories(posterior.smoothed().mean());
            if (linear.span() == 0 || Double.isNaN(posterior.smoothed().logLikelihood())) {
                return histories;
            }
            Prior before = prior;
            prior = Prior.of(sizes.length, j -> retune(posterior, j), noise.update(posterior));
            if (round == MAX_ROUNDS || change(before, prior) < SETTLED) {
                return histories;
            }
        }
    }

    private Chain retune(Posterior posterior, int unknown) {
        double[] mean = posterior.smoothed().mean()[unknown];
        double[] variance = posterior.smoothed().variance()[unknown];
        double largest = 0;
        for (int k = 0; k < mean.length; k++) {
            largest = Math.max(largest, mean[k] * mean[k] + variance[k]);
        }
        sizes[unknown] = Math.sqrt(largest);
        double freedom = posterior.freedom(unknown);
        resolutions[unknown] = posterior.linear().span() / (freedom + 1);
        double intensity = posterior.prior().main(unknown).intensity()[0];
        double factor = Arrays.stream(posterior.squares(unknown)).sum() / freedom;
        // A constant unknown would send the intensity to 0, where no finer prior could start from.
        boolean vanishing = freedom < 1 && !(factor > 1);
        return walk(posterior.linear(), unknown, vanishing || !(factor > 0) ? intensity : intensity * factor);
    }

    private double change(Prior before, Prior after) {
        double change = 2 * SensorNoise.change(before.noise(), after.noise());
        for (int j = 0; j < sizes.length; j++) {
            double ratio = after.main(j).intensity()[0] / before.main(j).intensity()[0];
            change = Math.max(change, Math.abs(Math.log(ratio)));
        }
        return change;
    }

    /** The discretisation error in K that the noise hides. */
    double tolerance() {
        double[] toFit = readings.toFit();
        double least = Double.POSITIVE_INFINITY;
        for (int s = 0; s < readings.sensors().size(); s++) {
            if (Arrays.stream(readings.ofSensor(s, toFit)).anyMatch(Double::isFinite)) {
                least = Math.min(least, prior.noise()[s]);
            }
        }
        DoubleSummaryStatistics range =
                Arrays.stream(toFit).filter(Double::isFinite).summaryStatistics();
        return Math.max(MESH_ERROR * least, LEAST_MESH_ERROR * (range.getMax() - range.getMin()));
    }
}
