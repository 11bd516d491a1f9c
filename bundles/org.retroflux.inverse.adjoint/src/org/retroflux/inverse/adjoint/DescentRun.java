package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.Descent.Stop;

/** One run of a descent: a few steps to find the resolution that the model needs, and then on to the stopping rule. */
final class DescentRun {
    private static final int PILOT_STEPS = 4;

    /** The share of a record after which the gradient is too faint to be relied on. */
    private static final double TRUSTED = 0.8;

    private final Options options;
    private final Function<Fit, Descent> starter;
    private Fit fit;
    private StoppingRule rule;
    private Descent descent;
    private double firstGradient;
    private Trail trail;

    /** The starter gives a descent from the fit's guess. */
    DescentRun(Fit first, Options options, Function<Fit, Descent> starter) {
        this.options = options;
        this.starter = starter;
        first.progress().report("Making a first estimate", 0.02);
        begin(first);
    }

    private void begin(Fit next) {
        descent = starter.apply(next);
        fit = next;
        rule = new StoppingRule(options, fit);
        firstGradient = descent.gradientNorm();
        trail = new Trail();
        trail.add(descent.point(), descent.misfit());
    }

    /** Runs to the end; the facts are the method's own choices, and are asked for there. */
    Estimate solve(Supplier<List<Fact>> facts) {
        Optional<Stop> stop;
        try {
            iterate(Math.min(PILOT_STEPS, rule.limit()));
            Fit finer = fit.refinedAt(descent.point(), options);
            if (finer != fit) {
                begin(finer);
            }
            stop = Optional.of(iterate(rule.limit()));
        } catch (CancellationException e) {
            stop = Optional.empty();
        }
        return estimate(stop, facts.get());
    }

    private Stop iterate(int limit) {
        while (true) {
            Optional<Stop> met = rule.check(descent, firstGradient);
            if (met.isPresent() || descent.iterations() >= limit) {
                return met.orElse(Stop.LIMIT);
            } else if (!descent.step()) {
                return Stop.STALLED;
            }
            trail.add(descent.point(), descent.misfit());
            if (limit > PILOT_STEPS) {
                fit.progress().report("Iterating", 0.15 + 0.8 * done());
            }
        }
    }

    /** The misfit falls about geometrically, so its logarithm measures the way. */
    private double done() {
        double fallen = Math.log(trail.misfit(0) / descent.misfit());
        double needed = Math.log(trail.misfit(0) / fit.observations().level());
        double share = rule.seeksNoise() && needed > 0 ? fallen / needed : 0;
        return Math.min(Math.max(share, (double) descent.iterations() / rule.limit()), 1);
    }

    private Estimate estimate(Optional<Stop> stop, List<Fact> own) {
        List<Warning> warnings = new ArrayList<>();
        int chosen = trail.last();
        boolean missed = rule.seeksNoise()
                && stop.isPresent()
                && stop.get() != Stop.DISCREPANCY
                && options.get(StoppingRule.ITERATIONS).isEmpty()
                && options.get(StoppingRule.LEAST_GRADIENT).isEmpty();
        if (missed) {
            chosen = trail.startOfPlateau();
            warnings.add(new Warning(
                    "noise-not-reached",
                    "The misfit stays at "
                            + Numbers.format(
                                    trail.misfit(chosen) / fit.observations().level(), 3)
                            + " times the noise, so the first iterate that fits about as well as the last was taken. "
                            + "Check the model, the bounds and the noise, or give a better guess."));
        }
        endEffect().ifPresent(warnings::add);
        List<Fact> facts = new ArrayList<>(own);
        facts.add(new Fact("iterations", chosen, ""));
        facts.add(new Fact("stopped at", stop.map(DescentRun::words).orElse("the user's request")));
        return fit.estimate(
                trail.point(chosen),
                stop.map(Trail::reason).orElse(StopReason.CANCELLED),
                facts,
                List.of(trail.diagnostic("Iteration", chosen)),
                warnings);
    }

    private Optional<Warning> endEffect() {
        double[] times = fit.observations().readings().times();
        if (times.length == 1 || fit.model().blocks().stream().allMatch(b -> b.shape() == ParameterBlock.Shape.FIELD)) {
            return Optional.empty();
        }
        double from = times[0] + TRUSTED * (times[times.length - 1] - times[0]);
        return Optional.of(
                new Warning(
                        "end-effect",
                        "The gradient fades toward the end of the record, so after about " + Numbers.format(from, 3)
                                + " s the estimate leans toward its starting guess. Record for longer than the time of interest."));
    }

    private static String words(Stop stop) {
        return switch (stop) {
            case DISCREPANCY -> "the noise";
            case MINIMUM -> "a small gradient";
            case STALLED -> "a step that failed";
            case LIMIT -> "the last iteration";
        };
    }
}
