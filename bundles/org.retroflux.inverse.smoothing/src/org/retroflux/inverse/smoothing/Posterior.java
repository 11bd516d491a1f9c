package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.Probes;
import org.retroflux.numerics.kalman.Smoothed;

/** One pass of the smoother under one prior, and what it says of that prior. */
record Posterior(Linearisation linear, Prior prior, Smoothed smoothed) {
    /** The log-likelihood alone, which costs about a third of a pass; NaN if the prior is too extreme to compute with. */
    static double logLikelihood(Linearisation linear, Prior prior) {
        return KalmanSmoother.logLikelihood(new JointModel(linear, prior, Optional.empty()));
    }

    static Posterior of(Linearisation linear, Prior prior, Probes probes) {
        return new Posterior(
                linear, prior, KalmanSmoother.smooth(new JointModel(linear, prior, Optional.empty()), probes));
    }

    /** For each shock of an unknown, the share of it that the readings determine, from 0 to 1. */
    double[] determined(int unknown) {
        double[] shares = new double[linear.times().length - 1];
        double[] information = smoothed.shocks().information()[unknown];
        Arrays.setAll(shares, k -> Math.clamp(shockVariance(unknown, k) * information[k], 0, 1));
        return shares;
    }

    /** The square of each estimated shock of an unknown, over its prior variance. */
    double[] squares(int unknown) {
        double[] squares = new double[linear.times().length - 1];
        double[] score = smoothed.shocks().score()[unknown];
        Arrays.setAll(squares, k -> shockVariance(unknown, k) * score[k] * score[k]);
        return squares;
    }

    /** How many numbers the readings determine of an unknown's course, apart from its start. */
    double freedom(int unknown) {
        return Arrays.stream(determined(unknown)).sum();
    }

    /** The sum of a sensor's squared residuals, in units of its noise. */
    double misfit(int sensor) {
        double sum = 0;
        for (double score : smoothed.noises().score()[sensor]) {
            sum += score * score;
        }
        return sum * Math.pow(prior.noise()[sensor], 2);
    }

    /** The number of a sensor's readings, less the freedom that the fit has spent on them. */
    double redundancy(int sensor) {
        return Arrays.stream(smoothed.noises().information()[sensor]).sum() * Math.pow(prior.noise()[sensor], 2);
    }

    private double shockVariance(int unknown, int k) {
        return prior.main(unknown).intensity()[k] * linear.step(k);
    }
}
