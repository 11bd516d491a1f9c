package org.retroflux.numerics.kalman;

import java.util.Arrays;

/**
 * The likelihood and the posterior of a {@link MarkovModel}, in time and memory linear in its length.
 *
 * <p>The filter takes readings one at a time, so it inverts nothing and skips a missing one for free. The way back
 * carries the score and the information of the later readings, and so needs the gains but no stored covariance. Source:
 * Durbin and Koopman, Time Series Analysis by State Space Methods (disturbance smoothing, univariate treatment).
 */
public final class KalmanSmoother {
    /** Later readings can shrink a variance to this share before rounding rules the difference that gives it. */
    private static final double LEAST_SHARE = 1e-8;

    private final MarkovModel model;
    private final int size;
    private final int channels;
    private final int[] shocked;
    private final Transition transition;
    private final double[] row;
    private final double[] product;

    /** What the way back needs: for each time, the gain of each reading and then the covariance with each probe. */
    private double[][] trail;

    private Smoothed result;
    private Probes probes = Probes.NONE;

    private KalmanSmoother(MarkovModel model) {
        this.model = model;
        size = model.size();
        channels = model.channels();
        shocked = model.shockedEntries();
        transition = new Transition(size);
        row = new double[size + 1];
        product = new double[size + 1];
    }

    /** The logarithm of the density of the readings; NaN if rounding has broken the filter. Needs no memory. */
    public static double logLikelihood(MarkovModel model) {
        return new KalmanSmoother(model).filter();
    }

    /** The posterior; its likelihood is NaN if rounding has broken the filter. */
    public static Smoothed smooth(MarkovModel model, Probes probes) {
        return new KalmanSmoother(model).run(probes);
    }

    private Smoothed run(Probes wanted) {
        probes = wanted;
        int length = model.length();
        trail = new double[length][(channels + probes.count()) * size];
        result = new Smoothed(
                0,
                new Smoothed.Evidence(shocked.length, length - 1),
                new Smoothed.Evidence(channels, length),
                new double[probes.count()][length],
                new double[probes.count()][length]);
        double logLikelihood = filter();
        goBack();
        return new Smoothed(logLikelihood, result.shocks(), result.noises(), result.mean(), result.variance());
    }

    private double filter() {
        Moments state = new Moments(size);
        model.initialCovariance(state.rows());
        double deviance = 0;
        for (int k = 0; k < model.length(); k++) {
            if (k > 0) {
                for (int shock = 0; shock < shocked.length; shock++) {
                    state.row(shocked[shock])[shocked[shock]] += model.shockVariance(k - 1, shock);
                }
                model.transition(k - 1, transition);
                state.advance(transition);
            }
            for (int channel = 0; channel < channels; channel++) {
                deviance += assimilate(state, k, channel);
            }
            for (int probe = 0; probe < probes.count(); probe++) {
                Arrays.fill(row, 0);
                probes.row(k, probe, row);
                result.variance()[probe][k] = state.project(row, 0, product);
                result.mean()[probe][k] = product[size];
                System.arraycopy(product, 0, trail[k], (channels + probe) * size, size);
            }
        }
        return -deviance / 2;
    }

    /** Updates the state with one reading, and returns −2 log of its predictive density. */
    private double assimilate(Moments state, int k, int channel) {
        double reading = model.reading(k, channel);
        if (Double.isNaN(reading)) {
            return 0;
        }
        Arrays.fill(row, 0);
        model.row(k, channel, row);
        double precision = 1 / (state.project(row, 0, product) + model.noiseVariance(k, channel));
        double innovation = reading - product[size];
        state.update(product, precision, innovation);
        if (trail != null) {
            for (int i = 0; i < size; i++) {
                trail[k][channel * size + i] = precision * product[i];
            }
            result.noises().score()[channel][k] = precision * innovation;
            result.noises().information()[channel][k] = precision;
        }
        return Math.log(2 * Math.PI / precision) + precision * innovation * innovation;
    }

    private void goBack() {
        Moments later = new Moments(size);
        for (int k = model.length() - 1; k >= 0; k--) {
            if (k < model.length() - 1) {
                model.transition(k, transition);
                later.retreat(transition);
                for (int shock = 0; shock < shocked.length; shock++) {
                    result.shocks().score()[shock][k] = later.row(shocked[shock])[size];
                    result.shocks().information()[shock][k] = later.row(shocked[shock])[shocked[shock]];
                }
            }
            for (int probe = 0; probe < probes.count(); probe++) {
                double explained = later.project(trail[k], (channels + probe) * size, product);
                double filtered = result.variance()[probe][k];
                result.variance()[probe][k] = Math.max(filtered - explained, LEAST_SHARE * filtered);
                result.mean()[probe][k] += product[size];
            }
            for (int channel = channels - 1; channel >= 0; channel--) {
                if (result.noises().information()[channel][k] != 0) {
                    absorb(later, k, channel);
                }
            }
        }
    }

    /** N ← N − c·(N g)ᵀ − (N g)·cᵀ + information·c cᵀ and r ← r + score·c, for the gain g and the row c. */
    private void absorb(Moments later, int k, int channel) {
        double information =
                result.noises().information()[channel][k] + later.project(trail[k], channel * size, product);
        double score = result.noises().score()[channel][k] - product[size];
        result.noises().information()[channel][k] = information;
        result.noises().score()[channel][k] = score;
        Arrays.fill(row, 0);
        model.row(k, channel, row);
        for (int i = 0; i < size; i++) {
            Transition.addScaled(-product[i], row, later.row(i));
            product[i] = information * row[i] - product[i];
        }
        product[size] = score;
        for (int i = 0; i < size; i++) {
            if (row[i] != 0) {
                Transition.addScaled(row[i], product, later.row(i));
            }
        }
    }
}
