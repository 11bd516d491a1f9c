package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.Vectors;

/** Walks down a {@link GapLandscape} with guarded steps. Work space for one thread. */
final class GapDescent {
    /** Armijo's share of the promised decrease that a step must deliver. */
    private static final double SUFFICIENT = 1e-4;

    private static final int HALVINGS = 30;
    private static final int STEPS_PER_BLOCK = 4;

    private final Search search;
    private final boolean antiDamping;
    private final Progress progress;
    /** The last step along the gradient of each block of amounts. */
    private final Map<Integer, Double> lengths = new HashMap<>();

    /** How the gap is minimised. */
    enum Search {
        NEWTON(30, 1e-3),
        GRADIENT(75, 1e-7),
        /** Gradient steps in the amounts of one harmonic after the other; an iteration is one such sweep. */
        RELAXATION(50, 1e-7);

        final int usualIterations;
        /** The change of the amounts, over their size, at which it has converged. */
        final double tolerance;

        Search(int usualIterations, double tolerance) {
            this.usualIterations = usualIterations;
            this.tolerance = tolerance;
        }
    }

    /** With anti-damping, the gradient of harmonic j is magnified by √j, which leaves the minimum where it is. */
    GapDescent(Search search, boolean antiDamping, Progress progress) {
        this.search = search;
        this.antiDamping = antiDamping;
        this.progress = progress;
    }

    /** The spot after at most so many iterations, or the last one if the run is cancelled. */
    GapLandscape.Spot from(GapLandscape.Spot start, int iterations) {
        lengths.clear();
        GapLandscape.Spot spot = start;
        int[] harmonics = start.landscape().basis().harmonics();
        for (int iteration = 0; iteration < iterations && !progress.isCancelled(); iteration++) {
            double[] before = spot.amounts();
            spot = switch (search) {
                case NEWTON -> newtonStep(spot);
                case GRADIENT -> gradientStep(spot, harmonics, -1);
                case RELAXATION -> sweep(spot, harmonics);
            };
            double[] change = Vectors.plus(spot.amounts(), -1, before);
            if (Vectors.dot(change, change) <= search.tolerance * search.tolerance * Vectors.dot(before, before)) {
                break;
            }
        }
        return spot;
    }

    private GapLandscape.Spot sweep(GapLandscape.Spot start, int[] harmonics) {
        GapLandscape.Spot spot = start;
        for (int step = 0;
                step < STEPS_PER_BLOCK * (start.landscape().basis().detail() + 1) && !progress.isCancelled();
                step++) {
            spot = gradientStep(spot, harmonics, step / STEPS_PER_BLOCK);
        }
        return spot;
    }

    /** A step in the amounts of one harmonic, or in all if that is −1. */
    private GapLandscape.Spot gradientStep(GapLandscape.Spot spot, int[] harmonics, int block) {
        double[] gradient = spot.gradient();
        double[] direction = new double[gradient.length];
        for (int i : spot.free(gradient)) {
            if (block < 0 || harmonics[i] == block) {
                direction[i] = -gradient[i] * (antiDamping ? Math.sqrt(Math.max(harmonics[i], 1)) : 1);
            }
        }
        // The first trial is the step that would close the gap if it fell evenly.
        double length =
                lengths.containsKey(block) ? 2 * lengths.get(block) : -spot.value() / Vectors.dot(gradient, direction);
        return backtrack(spot, gradient, direction, length, taken -> lengths.put(block, taken));
    }

    private GapLandscape.Spot newtonStep(GapLandscape.Spot spot) {
        double[] gradient = spot.gradient();
        return backtrack(
                spot,
                gradient,
                spot.curvature()
                        .solve(Arrays.stream(gradient).map(slope -> -slope).toArray()),
                1,
                taken -> {});
    }

    private GapLandscape.Spot backtrack(
            GapLandscape.Spot spot, double[] gradient, double[] direction, double first, Consumer<Double> taken) {
        double least = search.tolerance
                * Math.sqrt(Vectors.dot(spot.amounts(), spot.amounts()) / Vectors.dot(direction, direction))
                / 10;
        double length = first;
        for (int halving = 0; halving < HALVINGS && length > least; halving++, length /= 2) {
            Optional<GapLandscape.Spot> trial = spot.landscape()
                    .at(Vectors.plus(spot.amounts(), length, direction))
                    .filter(next -> next.value()
                            < spot.value()
                                    + SUFFICIENT
                                            * Math.min(
                                                    Vectors.dot(
                                                            gradient, Vectors.plus(next.amounts(), -1, spot.amounts())),
                                                    0));
            if (trial.isPresent()) {
                taken.accept(length);
                return trial.get();
            }
        }
        return spot;
    }
}
