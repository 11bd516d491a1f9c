package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Diagnostic;

/** Seeks the level set of an {@link ObstacleImage} that fits the readings best. Each trial is a flow. For one thread. */
final class LevelScan {

    /** The first shares to try. A flow that is hardly porous has a very flat minimum. */
    private static final double[] STOPS = {0.002, 0.008, 0.03, 0.1, 0.25, 0.5, 0.9};

    /** The best share is found to this part of itself. */
    private static final double PRECISION = 0.03;

    private final Anomaly anomaly;
    private final DoubleFunction<double[]> change;
    private final Progress progress;
    private final TreeMap<Double, Trial> trials = new TreeMap<>();

    /** The flow past one level set. */
    record Trial(double share, double[] change, double misfit) {}

    /** @param change gives what the level set of a share changes in the readings */
    LevelScan(Anomaly anomaly, DoubleFunction<double[]> change, Progress progress) {
        this.anomaly = anomaly;
        this.change = change;
        this.progress = progress;
    }

    Trial at(double share) {
        progress.report("Trying level sets", Math.min(0.2 + 0.05 * trials.size(), 0.7));
        double[] changed = change.apply(share);
        return new Trial(share, changed, anomaly.misfit(changed));
    }

    private double misfit(double logarithm) {
        return trials.computeIfAbsent(logarithm, key -> at(Math.exp(key))).misfit();
    }

    /** Walks downhill through the stops from their middle, and then narrows the bracket. */
    Trial best() {
        double[] stops = Arrays.stream(STOPS).map(Math::log).toArray();
        int at = stops.length / 2;
        int step = misfit(stops[at + 1]) < misfit(stops[at]) ? 1 : -1;
        while (at + step >= 0 && at + step < stops.length && misfit(stops[at + step]) < misfit(stops[at])) {
            at += step;
        }
        new BrentOptimizer(1e-9, PRECISION)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(this::misfit),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                stops[Math.max(at - 1, 0)], stops[Math.min(at + 1, stops.length - 1)], stops[at]));
        return Collections.min(trials.values(), Comparator.comparingDouble(Trial::misfit));
    }

    /** The misfit against the share, if that was sought; {@code option} is the name that sets it. */
    List<Diagnostic> diagnostics(String option) {
        if (trials.isEmpty()) {
            return List.of();
        }
        double[] shares = trials.values().stream().mapToDouble(Trial::share).toArray();
        List<Double> left = trials.values().stream()
                .map(trial -> trial.misfit() / anomaly.misfit())
                .toList();
        return List.of(new Diagnostic(
                "Misfit against the level",
                new Diagnostic.Axis("Level", true, shares),
                new Diagnostic.Axis(
                        "Share of the sound body's misfit",
                        true,
                        left.stream().mapToDouble(share -> share).toArray()),
                left.indexOf(Collections.min(left)),
                Optional.of(new Diagnostic.Choice(option, shares))));
    }
}
