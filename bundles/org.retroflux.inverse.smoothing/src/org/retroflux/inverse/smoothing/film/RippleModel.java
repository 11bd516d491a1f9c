package org.retroflux.inverse.smoothing.film;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.inverse.smoothing.surface.Lags;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.MarkovModel;
import org.retroflux.numerics.kalman.Probes;
import org.retroflux.numerics.kalman.Smoothed;
import org.retroflux.numerics.kalman.Transition;

/**
 * One ripple and its prior as a Markov model. The state is the body's, then the unknown's amplitude, then the lags behind
 * that. Not for several threads.
 */
final class RippleModel implements MarkovModel {
    private final StateSpace body;
    private final double[] times;
    private final double[] data;
    private final Lags lags;
    private final double variance;
    private final double noise;
    private final int unknown;
    private double[] builtFor;

    /** The posterior at each time: the unknown's mean, and the rows of {@link Separable.Spread}. */
    record Posterior(double[] mean, double[] ofUnknown, double[] ofState, double[] mixed) {}

    /**
     * Joins the parts.
     *
     * @param data the amplitudes that the unknown has to explain; NaN where a frame is missing
     * @param variance that of the unknown's amplitude before any reading
     */
    RippleModel(StateSpace body, double[] times, double[] data, Lags lags, double variance, double noise) {
        this.body = body;
        this.times = times;
        this.data = data;
        this.lags = lags;
        this.variance = variance;
        this.noise = noise;
        unknown = body.order();
    }

    /** The same with a multiple of the prior variance. */
    RippleModel widened(double factor) {
        return new RippleModel(body, times, data, lags, factor * variance, noise);
    }

    double logLikelihood() {
        builtFor = null;
        return KalmanSmoother.logLikelihood(this);
    }

    Posterior posterior() {
        builtFor = null;
        // The covariance comes from the variance of a sum, in which both parts have to count.
        double[] row = new double[size()];
        body.outputRow(0, 0, row);
        double gain = IntStream.range(0, unknown)
                .mapToDouble(i -> row[i] * body.step(0)[(i + 1) * (unknown + 2) - 1])
                .sum();
        Smoothed smoothed = KalmanSmoother.smooth(this, new Probes() {
            @Override
            public int count() {
                return 3;
            }

            @Override
            public void row(int k, int probe, double[] weights) {
                if (probe > 0) {
                    body.outputRow(k, 0, weights);
                }
                weights[unknown] += probe == 0 ? 1 : probe == 1 ? 0 : gain;
            }
        });
        double[][] spread = smoothed.variance();
        Arrays.setAll(spread[2], k -> (spread[2][k] - spread[1][k] - gain * gain * spread[0][k]) / (2 * gain));
        return new Posterior(smoothed.mean()[0], spread[0], spread[1], spread[2]);
    }

    @Override
    public int size() {
        return unknown + 1 + lags.count();
    }

    @Override
    public int length() {
        return times.length;
    }

    @Override
    public void initialCovariance(double[][] covariance) {
        for (int i = unknown; i < size(); i++) {
            for (int j = unknown; j < size(); j++) {
                covariance[i][j] = variance * lags.covariance(lagOf(i), lagOf(j));
            }
        }
    }

    /** The unknown is a copy of the last lag, which no shock strikes before the body has taken it in. */
    private int lagOf(int entry) {
        return entry == unknown ? lags.count() - 1 : entry - unknown - 1;
    }

    @Override
    public void transition(int k, Transition transition) {
        if (body.step(k) == builtFor) {
            return;
        }
        builtFor = body.step(k);
        transition.clear();
        double kept = lags.kept(times[k + 1] - times[k]);
        for (int entry = unknown + 1; entry < size(); entry++) {
            transition.addOld(entry, entry, kept);
            transition.addNext(entry, entry - 1, entry > unknown + 1 ? 1 - kept : 0);
        }
        transition.addNext(unknown, size() - 1, 1);
        for (int i = 0; i < unknown; i++) {
            for (int j = 0; j <= unknown; j++) {
                transition.addOld(i, j, builtFor[i * (unknown + 2) + j]);
            }
            transition.addNext(i, unknown, builtFor[(i + 1) * (unknown + 2) - 1]);
        }
    }

    @Override
    public int[] shockedEntries() {
        return new int[] {unknown + 1};
    }

    @Override
    public double shockVariance(int k, int shock) {
        return variance * lags.shockVariance(times[k + 1] - times[k]);
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public double reading(int k, int channel) {
        return data[k];
    }

    @Override
    public double noiseVariance(int k, int channel) {
        return noise * noise;
    }

    @Override
    public void row(int k, int channel, double[] row) {
        body.sensorRow(k, 0, row);
    }
}
