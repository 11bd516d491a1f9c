package org.retroflux.numerics.sampling;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sampling.Landscape.Place;

/** How a chain proposes its next point. */
public enum Move {
    /**
     * One step down the gradient with noise, w − τ∇Φ + √(2τ) ξ.
     *
     * <p>Source: Roberts and Rosenthal, Optimal Scaling of Discrete Approximations to Langevin Diffusions (1998).
     */
    LANGEVIN(0.574, 0.05, 1) {
        @Override
        Optional<Proposal> propose(Landscape landscape, Place from, double step, RandomGenerator random) {
            double[] noise = gaussian(landscape.dimension(), random);
            double[] next =
                    Vectors.plus(Vectors.plus(from.position(), -step, from.gradient()), Math.sqrt(2 * step), noise);
            return landscape.at(next).map(to -> {
                double[] back = Vectors.plus(Vectors.plus(from.position(), -1, next), step, to.gradient());
                return new Proposal(
                        to,
                        from.value()
                                - to.value()
                                + Vectors.dot(noise, noise) / 2
                                - Vectors.dot(back, back) / (4 * step));
            });
        }
    },

    /**
     * About a quarter of an orbit. The Laplace approximation turns position and momentum exactly, and only what is left
     * of Φ kicks, so a nearly Gaussian target takes one gradient for each independent draw. An orbit that is
     * rejected is run again in shorter leaps, which frees a chain from a stiff corner.
     *
     * <p>Source: Shahbaba, Lan, Johnson and Neal, Split Hamiltonian Monte Carlo (2014); Modi, Barnett and Carpenter,
     * Delayed Rejection Hamiltonian Monte Carlo for Sampling Multiscale Distributions (2024).
     */
    HAMILTONIAN(0.8, 0.5, Math.PI / 2) {
        private static final int MAX_LEAPS = 64;

        /** A second attempt cuts each leap into so many. */
        private static final int FINER = 3;

        /** An orbit whose energy spreads by more has diverged, whichever way it is run. */
        private static final double DIVERGED = 30;

        @Override
        Optional<Proposal> propose(Landscape landscape, Place from, double step, RandomGenerator random) {
            // Steps of varying length avoid resonance.
            double angle = step * random.nextDouble(0.7, 1.3);
            long leaps = Math.clamp(Math.round(Math.PI / 2 / angle), 1, MAX_LEAPS);
            double[] momentum = gaussian(landscape.dimension(), random);
            Optional<End> first = orbit(landscape, from, momentum, angle, leaps);
            double chance = chance(first);
            if (random.nextDouble() < chance) {
                return first.map(end -> new Proposal(end.place(), 0, chance));
            }
            return orbit(landscape, from, momentum, angle / FINER, FINER * leaps)
                    .map(end -> {
                        // The way back would have to fail at its first attempt too.
                        double back = chance(orbit(
                                landscape,
                                end.place(),
                                Vectors.plus(end.momentum(), -2, end.momentum()),
                                angle,
                                leaps));
                        return new Proposal(end.place(), end.fall() + Math.log((1 - back) / (1 - chance)), chance);
                    });
        }

        private static double chance(Optional<End> end) {
            return end.map(found -> Math.min(1, Math.exp(found.fall()))).orElse(0.0);
        }

        private static Optional<End> orbit(Landscape landscape, Place from, double[] push, double angle, long leaps) {
            double[] momentum = push.clone();
            double start = from.value() + Vectors.dot(momentum, momentum) / 2;
            double energy = start;
            double least = start;
            double most = start;
            Place place = from;
            for (int leap = 0; leap < leaps && most - least < DIVERGED; leap++) {
                kick(momentum, place, angle / 2);
                Optional<Place> next = landscape.at(turn(place.position(), momentum, angle));
                if (next.isEmpty()) {
                    return Optional.empty();
                }
                place = next.get();
                kick(momentum, place, angle / 2);
                energy = place.value() + Vectors.dot(momentum, momentum) / 2;
                least = Math.min(least, energy);
                most = Math.max(most, energy);
            }
            return most - least < DIVERGED ? Optional.of(new End(place, momentum, start - energy)) : Optional.empty();
        }

        private static void kick(double[] momentum, Place place, double time) {
            Matrices.add(-time, place.gradient(), momentum);
            Matrices.add(time, place.position(), momentum);
        }

        /** Returns the new position, and overwrites the momentum. */
        private static double[] turn(double[] position, double[] momentum, double angle) {
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            double[] turned = new double[position.length];
            for (int i = 0; i < turned.length; i++) {
                turned[i] = cosine * position[i] + sine * momentum[i];
                momentum[i] = cosine * momentum[i] - sine * position[i];
            }
            return turned;
        }
    };

    private final double acceptance;
    private final double firstStep;
    private final double longestStep;

    /**
     * A point, and the logarithm of the Metropolis–Hastings ratio for going there.
     *
     * @param firstChance the probability that the first attempt had, by which the step is tuned
     */
    record Proposal(Place place, double logRatio, double firstChance) {
        Proposal(Place place, double logRatio) {
            this(place, logRatio, Math.min(1, Math.exp(logRatio)));
        }
    }

    /** Where an orbit ends, and how far its energy has fallen. */
    private record End(Place place, double[] momentum, double fall) {}

    Move(double acceptance, double firstStep, double longestStep) {
        this.acceptance = acceptance;
        this.firstStep = firstStep;
        this.longestStep = longestStep;
    }

    /** Empty if the way leads to where the density is 0. */
    abstract Optional<Proposal> propose(Landscape landscape, Place from, double step, RandomGenerator random);

    /** The share of accepted first attempts that the step is tuned toward. */
    double acceptance() {
        return acceptance;
    }

    double firstStep() {
        return firstStep;
    }

    double longestStep() {
        return longestStep;
    }

    static double[] gaussian(int size, RandomGenerator random) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> random.nextGaussian());
        return values;
    }
}
