package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.kalman.Probes;
import org.retroflux.numerics.optimise.PatternSearch;
import org.retroflux.numerics.statistics.RandomWalkVariance;

/**
 * Tunes a penalty on one derivative whose weight changes along time, so that a peak stays sharp while the calm around
 * it stays smooth. The logarithm of the intensity is itself a random walk; its agility is the standard deviation of that
 * walk over the time that the record resolves.
 */
final class AdaptiveSearch {
    private static final int ROUNDS = 6;

    /** The bound on the logarithm by which the time scale of the start may differ from the resolution. */
    private static final double START_RANGE = 6;

    private final Excerpt excerpt;
    private final Linearisation linear;
    private final Pilot pilot;
    private final int order;
    private final double[] resolutions;
    private Prior prior;
    private boolean startIsTuned;

    /**
     * Starts from a uniform weight that resolves as much as a stationary prior does.
     *
     * @param resolutions the time in s that the record resolves of each unknown
     */
    AdaptiveSearch(Excerpt excerpt, int order, double[] resolutions, StationarySearch.Tuned stationary) {
        this.excerpt = excerpt;
        this.order = order;
        this.resolutions = resolutions;
        linear = excerpt.linear();
        pilot = stationary.spectrum().pilot();
        prior = Prior.of(
                linear.unknowns(),
                j -> {
                    double frequency = Math.PI / resolutions[j];
                    double intensity = stationary.spectrum().density(j, frequency) * Math.pow(frequency, 2 * order);
                    return Chain.integrated(order, pilot.size(j), resolutions[j], linear.uniform(intensity));
                },
                stationary.posterior().prior().noise());
        startIsTuned = order == 1;
    }

    int order() {
        return order;
    }

    /** Goes on from the last result. Raising the agility by degrees keeps clear of poor local maxima. */
    Candidate tune(double agility) {
        double[][] stiffness = new double[linear.unknowns()][];
        Arrays.setAll(
                stiffness,
                j -> series(linear.times().length - 2, k -> {
                    double interval = (linear.step(k) + linear.step(k + 1)) / 2;
                    return resolutions[j] / (agility * agility * interval);
                }));
        Posterior posterior = Posterior.of(linear, prior, Probes.NONE);
        for (int round = 1;
                round <= ROUNDS && !Double.isNaN(posterior.smoothed().logLikelihood());
                round++) {
            prior = improved(posterior, stiffness);
            if (!startIsTuned && round == ROUNDS - 1) {
                tuneStart();
            }
            posterior = Posterior.of(linear, prior, Probes.NONE);
        }
        double cost = 0;
        for (int j = 0; j < linear.unknowns(); j++) {
            cost += walk(posterior, j, stiffness[j]).cost(logIntensity(j));
        }
        String name = "adaptive order " + order + " (agility " + Numbers.format(agility) + ")";
        return new Candidate(name, prior, posterior.smoothed().logLikelihood(), cost);
    }

    private Prior improved(Posterior posterior, double[][] stiffness) {
        return Prior.of(
                linear.unknowns(),
                j -> {
                    double[] theta = walk(posterior, j, stiffness[j]).improve(logIntensity(j));
                    return prior.main(j).withIntensity(series(theta.length, k -> Math.exp(theta[k])));
                },
                excerpt.noise(pilot, posterior));
    }

    /** Chooses how steeply the history may start; too wide a choice would count against the higher orders. */
    private void tuneStart() {
        double[] best = PatternSearch.maximise(
                point -> Math.abs(point[0]) > START_RANGE
                        ? Double.NaN
                        : Posterior.logLikelihood(linear, started(point[0])),
                new double[] {1},
                new double[] {1},
                0,
                0.1);
        prior = started(best[0]);
        startIsTuned = true;
    }

    private Prior started(double logTime) {
        return Prior.of(
                linear.unknowns(),
                j -> Chain.integrated(
                        order,
                        pilot.size(j),
                        resolutions[j] * Math.exp(logTime),
                        prior.main(j).intensity()),
                prior.noise());
    }

    private static RandomWalkVariance walk(Posterior posterior, int unknown, double[] stiffness) {
        return new RandomWalkVariance(stiffness, posterior.determined(unknown), posterior.squares(unknown));
    }

    private double[] logIntensity(int unknown) {
        return Arrays.stream(prior.main(unknown).intensity()).map(Math::log).toArray();
    }

    private static double[] series(int length, IntToDoubleFunction item) {
        double[] values = new double[length];
        Arrays.setAll(values, item);
        return values;
    }
}
