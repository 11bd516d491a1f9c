package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Output;
import org.retroflux.core.result.Diagnostic;

/**
 * Chooses the number of future steps by quasi-optimality. With few, one more changes the estimate by removing noise;
 * with many, by adding bias; the least change lies between. Unlike a match of the residuals to the noise, this also works
 * where the model cannot fit the record. Source: Bauer and Lukas, Comparing parameter choice methods for regularization
 * of ill-posed problems (2011).
 */
final class Ladder {
    static final int[] RUNGS = {1, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64, 91, 128, 181, 256, 362, 512};

    /** The climb ends so many rungs above the best, since its cost grows with every one. */
    private static final int PATIENCE = 2;

    /**
     * The lowest rung has no change below it to compare with. If its own were bias, the next would be larger by the root
     * of the steps' ratio even for a jump; if it is not, it was noise, and the second rung is better.
     */
    private static final double BIAS_GROWTH = 1.3;

    private final List<Output> outputs;
    private final int[] watched;
    private final List<Sweep> sweeps = new ArrayList<>();

    /** Climbs through the rules for more and more future steps. */
    Ladder(Setup setup, IntFunction<Rule> rules, Progress progress) {
        Targets targets = setup.targets();
        outputs = setup.model().outputs();
        watched = Proxies.of(outputs);
        String failure = "";
        int most = Math.max(targets.readTimes() / 3, Math.min(targets.readTimes(), 2));
        for (int rung = 0; rung < RUNGS.length && RUNGS[rung] <= most && !isPastBest(); rung++) {
            progress.report("Trying " + RUNGS[rung] + " future steps", 0.4 * rung / RUNGS.length);
            try {
                Sweep sweep = Sweep.quick(setup, rules.apply(RUNGS[rung]), 0, progress);
                sweep.solution(); // may fail where the held values did not
                // Fewer steps fit more closely, unless they are unstable and only bounds or the model held them back.
                sweeps.removeIf(lower -> lower.misfit() > 2 * Math.max(sweep.misfit(), 1));
                sweeps.add(sweep);
            } catch (SolverException e) {
                failure = e.getMessage();
            }
        }
        if (sweeps.isEmpty()) {
            throw new SolverException("The sweep failed with every number of future steps that was "
                    + "tried; try the method auto. " + failure);
        }
    }

    /** Nothing is judged while the fit is closer than the noise, or still improves by far as an instability fades. */
    private boolean isPastBest() {
        int top = sweeps.size() - 1;
        return top > best() + PATIENCE
                && sweeps.get(top).misfit() > Math.max(0.8 * sweeps.get(top - 1).misfit(), 1);
    }

    private int best() {
        int least = IntStream.range(0, sweeps.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(this::change))
                .orElse(0);
        boolean mostlyNoise = sweeps.size() > 2 && least == 0 && change(1) < BIAS_GROWTH * change(0);
        return mostlyNoise ? 1 : least;
    }

    /** The RMS change up to the next rung, for a factor of e in the steps; of several unknowns, the geometric mean. */
    private double change(int rung) {
        Sweep lower = sweeps.get(rung);
        Sweep upper = sweeps.get(rung + 1);
        double product = 1;
        for (int output : watched) {
            double[] before = lower.solution().output(output);
            double[] after = upper.solution().output(output);
            double meanSquare = IntStream.range(0, before.length)
                    .mapToDouble(k -> Math.pow(after[k] - before[k], 2))
                    .average()
                    .orElseThrow();
            product *= Math.pow(meanSquare + Double.MIN_NORMAL, 0.5 / watched.length);
        }
        return product
                / Math.log((double) upper.rule().futureSteps() / lower.rule().futureSteps());
    }

    /** The quick sweep with the best number of future steps. */
    Sweep chosen() {
        return sweeps.get(best());
    }

    /** The curve that the choice was read from; none if there was nothing to compare. */
    List<Diagnostic> diagnostics(String option) {
        if (sweeps.size() < 2) {
            return List.of();
        }
        double[] steps = sweeps.stream()
                .limit(sweeps.size() - 1)
                .mapToDouble(sweep -> sweep.rule().futureSteps())
                .toArray();
        double[] changes =
                IntStream.range(0, steps.length).mapToDouble(this::change).toArray();
        String unit =
                watched.length == 1 ? " (" + outputs.get(watched[0]).measure().unit() + ")" : "";
        return List.of(new Diagnostic(
                "Choice of future steps",
                new Diagnostic.Axis("Future steps", true, steps),
                new Diagnostic.Axis("Change of the estimate" + unit, true, changes),
                best(),
                Optional.of(new Diagnostic.Choice(option, steps))));
    }
}
