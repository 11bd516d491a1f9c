package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.SimplexSearch;
import org.retroflux.numerics.statistics.RandomWalkVariance;

/** Chooses the priors of the rates by their evidence, at given places. */
final class PriorSearch {
    private static final int[] ORDERS = {1, 2, 4, 7};

    /** By how much the logarithm of the variance may drift within the width of a response. */
    private static final double[] AGILITIES = {0.8, 2};

    private static final int ROUNDS = 6;
    private static final double LOWEST_LEVEL = -14;

    /** Laplace's approximation overstates what a varying variance costs; the route for histories charges as much. */
    private static final double CHARGED = 0.7;

    /**
     * A prior with its fit.
     *
     * @param cost what the freedom of its variances costs in evidence
     */
    record Candidate(String name, Fit fit, double cost) {
        double evidence() {
            return fit.evidence() - CHARGED * cost;
        }
    }

    private PriorSearch() {}

    /** The best prior of each order whose disturbances are even. */
    static List<Candidate> even(Fit fit) {
        return Arrays.stream(ORDERS)
                .parallel()
                .mapToObj(order -> new Candidate("Matérn " + (2 * order - 1) + "/2", tuned(fit, order), 0))
                .toList();
    }

    static Fit best(List<Candidate> candidates) {
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::evidence))
                .orElseThrow()
                .fit();
    }

    /** Tunes the size and length of one rate after the other. A mass keeps its vague prior. */
    static Fit tuned(Fit start, int order) {
        Fit fit = start.withPriors(i -> {
            RatePrior prior = start.sources().get(i).prior();
            double length = prior.length() * Math.pow((2.0 * prior.order() - 1) / (2 * order - 1), 1.2);
            return new RatePrior(order, prior.size(), length);
        });
        return retuned(fit);
    }

    private static Fit retuned(Fit start) {
        Fit fit = start;
        for (int i = 0; i < fit.sources().size(); i++) {
            if (!fit.scene().release(fit.sources().get(i)).sudden()) {
                fit = tunedOne(fit, i);
            }
        }
        return fit;
    }

    private static Fit tunedOne(Fit fit, int index) {
        RatePrior start = fit.sources().get(index).prior();
        double spacing = fit.scene().spacing(fit.sources().get(index));
        Function<double[], Fit> at = logs -> {
            double length = start.length() * Math.exp(logs[1]);
            RatePrior tried = new RatePrior(
                    start.order(),
                    start.size() * Math.exp(Math.clamp(logs[0], -12, 8)),
                    Math.clamp(length, spacing / 4, RatePrior.longest(start.order(), spacing)),
                    start.levels());
            return fit.withPriors(i -> i == index ? tried : fit.sources().get(i).prior());
        };
        return at.apply(SimplexSearch.maximise(logs -> at.apply(logs).evidence(), new double[2], 0.7, 0.2, 60)
                .place());
    }

    /** Lets the variances of an even prior vary along time, by degrees, which keeps clear of poor local maxima. */
    static List<Candidate> varying(Candidate even) {
        Fit start = even.fit();
        Fit fit = start.withPriors(i -> start.sources()
                .get(i)
                .prior()
                .withLevels(new double[start.sources().get(i).design().size()]));
        List<Candidate> candidates = new ArrayList<>();
        for (double agility : AGILITIES) {
            for (int round = 0; round < ROUNDS && Double.isFinite(fit.evidence()); round++) {
                fit = improved(fit, walks(fit, agility));
                fit = round == ROUNDS / 2 - 1 ? retuned(fit) : fit;
            }
            if (Double.isFinite(fit.evidence())) {
                List<RandomWalkVariance> walks = walks(fit, agility);
                double cost = 0;
                for (int i = 0; i < walks.size(); i++) {
                    cost += walks.get(i).cost(fit.sources().get(i).prior().levels());
                }
                String name = even.name() + " of varying size (agility " + Numbers.format(agility) + ")";
                candidates.add(new Candidate(name, fit, cost));
            }
        }
        return candidates;
    }

    private static Fit improved(Fit fit, List<RandomWalkVariance> walks) {
        return fit.withPriors(i -> {
            RatePrior prior = fit.sources().get(i).prior();
            return prior.levels().length == 1
                    ? prior
                    : prior.withLevels(Arrays.stream(walks.get(i).improve(prior.levels()))
                            .map(level -> Math.max(level, LOWEST_LEVEL))
                            .toArray());
        });
    }

    /** What the readings say of each disturbance: how far they determine it, and its square. */
    private static List<RandomWalkVariance> walks(Fit fit, double agility) {
        double[][] covariance = fit.factor().inverse();
        List<RandomWalkVariance> walks = new ArrayList<>();
        for (int s = 0; s < fit.sources().size(); s++) {
            Source source = fit.sources().get(s);
            int offset = fit.offset(s);
            List<RatePrior.Disturbance> disturbances = fit.disturbances(s);
            double[] counts = new double[disturbances.size()];
            double[] squares = new double[counts.length];
            for (int i = 0; i < counts.length; i++) {
                RatePrior.Disturbance one = disturbances.get(i);
                double left = 0;
                for (int j = 0; j < one.weights().length; j++) {
                    left += one.weights()[j] * one.of(covariance[offset + one.first() + j], offset);
                }
                counts[i] = Math.clamp(1 - left, 0, 1);
                squares[i] = Math.pow(one.of(fit.mean(), offset), 2);
            }
            double[] stiffness = new double[counts.length - 1];
            Arrays.fill(
                    stiffness,
                    source.arrival().width() / (agility * agility * fit.scene().spacing(source)));
            walks.add(new RandomWalkVariance(stiffness, counts, squares));
        }
        return walks;
    }
}
