package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.result.Diagnostic;

/**
 * Chooses the look-ahead by rehearsal: each sweep takes its own estimate for the truth, and is run again on that truth's
 * readings with new noise. The error falls while noise rules, and rises once smoothing does.
 */
final class LookAheadSearch {
    private static final int REHEARSALS = 6;
    private static final double GROWTH = 1.25;

    /** The search ends after so many trials that were no better. */
    private static final int PATIENCE = 3;

    private record Trial(int lookAhead, double error) {}

    private final List<Trial> trials = new ArrayList<>();
    private int best = -1;

    LookAheadSearch(IntFunction<Sweep> sweeps, double[][] data, int least, int most, Progress progress) {
        for (int ahead = least;
                ahead <= Math.max(most, least) && trials.size() - best <= PATIENCE;
                ahead = Math.max(ahead + 1, (int) (GROWTH * ahead))) {
            progress.report("Trying a look-ahead of " + ahead, 0.8 - 0.4 * Math.pow(0.9, ahead));
            Sweep sweep = sweeps.apply(ahead);
            double[] heights = sweep.apply(data);
            double error = sweep.hasDiverged(heights) ? Double.NaN : error(sweep, heights, progress);
            if (Double.isFinite(error)) {
                trials.add(new Trial(ahead, error));
                best = best < 0 || error < trials.get(best).error() ? trials.size() - 1 : best;
            }
        }
        if (best < 0) {
            throw new SolverException(
                    "Local regularisation diverges at every look-ahead. The record is too short for so slow a response.");
        }
    }

    /** The root mean square error that rehearsals show, in the unit of {@link Sweep#size}. */
    static double error(Sweep sweep, double[] heights, Progress progress) {
        double[][] readings = sweep.readings(heights);
        Random random = new Random(2);
        return Math.sqrt(IntStream.range(0, REHEARSALS)
                .mapToDouble(i -> {
                    progress.checkCancelled();
                    return Math.pow(sweep.size(sweep.error(heights, readings, random)), 2);
                })
                .average()
                .orElseThrow());
    }

    int lookAhead() {
        return trials.get(best).lookAhead();
    }

    Diagnostic diagnostic(String option) {
        double[] tried = trials.stream().mapToDouble(Trial::lookAhead).toArray();
        return new Diagnostic(
                "Choice of the look-ahead",
                new Diagnostic.Axis("Look-ahead (readings)", false, tried),
                new Diagnostic.Axis(
                        "Relative error in rehearsal",
                        true,
                        trials.stream().mapToDouble(Trial::error).toArray()),
                best,
                Optional.of(new Diagnostic.Choice(option, tried)));
    }
}
