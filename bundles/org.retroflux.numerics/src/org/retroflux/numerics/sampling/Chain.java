package org.retroflux.numerics.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sampling.Landscape.Place;
import org.retroflux.numerics.sampling.Move.Proposal;

/**
 * One Markov chain after some steps. Each step has random numbers of its own, so where the chain goes depends neither on
 * the threads nor on where it was stopped. Immutable.
 *
 * @param steps those taken, with the warm-up
 * @param logStep the logarithm of the step size
 * @param logStepSum its sum over the second half of the warm-up, whose mean is kept afterwards
 * @param accepted the proposals accepted since the warm-up
 * @param draws the quantities at every {@code stride}-th step since the warm-up
 */
record Chain(
        long seed,
        int steps,
        double[] position,
        double logStep,
        double logStepSum,
        int accepted,
        int stride,
        List<double[]> draws) {
    /** With so many draws, every other one is dropped. */
    private static final int MAX_DRAWS = 2048;

    /** Starts at a draw from the Laplace approximation, pulled toward the mode until the target finds it likely too. */
    static Chain start(Landscape landscape, Move move, long seed) {
        double[] origin = new double[landscape.dimension()];
        double least = landscape
                .at(origin)
                .orElseThrow(() -> new IllegalArgumentException("The density is 0 at its mode"))
                .value();
        double[] position = Move.gaussian(origin.length, new SplittableRandom(seed).split());
        while (landscape
                .at(position)
                .filter(place -> place.value() - least <= origin.length + 2)
                .isEmpty()) {
            position = Vectors.plus(origin, 0.5, position);
        }
        return new Chain(seed, 0, position, Math.log(move.firstStep()), 0, 0, 1, List.of());
    }

    /**
     * The chain once it has taken so many steps.
     *
     * @param check runs before each step, and may throw to stop
     */
    Chain advancedTo(int end, Landscape landscape, Sampler.Settings settings, Runnable check) {
        Move move = settings.move();
        int warmUp = settings.warmUp();
        Place place = landscape.at(position).orElseThrow();
        double size = logStep;
        double sum = logStepSum;
        int moved = accepted;
        int gap = stride;
        List<double[]> kept = new ArrayList<>(draws);
        for (int step = steps + 1; step <= end; step++) {
            check.run();
            RandomGenerator random = new SplittableRandom(seed + step).split();
            Optional<Proposal> proposal = move.propose(landscape, place, Math.exp(size), random);
            double chance = proposal.map(Proposal::firstChance).orElse(0.0);
            if (proposal.isPresent()
                    && random.nextDouble() < Math.exp(proposal.get().logRatio())) {
                place = proposal.orElseThrow().place();
                moved += step > warmUp ? 1 : 0;
            }
            if (step <= warmUp) {
                size = Math.min(
                        size + (chance - move.acceptance()) / Math.pow(step, 0.6), Math.log(move.longestStep()));
                sum += step > warmUp / 2 ? size : 0;
                size = step == warmUp ? sum / (warmUp - warmUp / 2) : size;
            } else if ((step - warmUp) % gap == 0) {
                kept.add(place.quantities().get());
                if (kept.size() == MAX_DRAWS) {
                    kept = everyOther(kept);
                    gap *= 2;
                }
            }
        }
        return new Chain(seed, end, place.position(), size, sum, moved, gap, kept);
    }

    private static List<double[]> everyOther(List<double[]> all) {
        List<double[]> half = new ArrayList<>();
        for (int i = 1; i < all.size(); i += 2) {
            half.add(all.get(i));
        }
        return half;
    }
}
