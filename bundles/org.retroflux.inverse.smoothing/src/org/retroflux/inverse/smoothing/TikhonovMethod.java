package org.retroflux.inverse.smoothing;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;

/** Whole-domain Tikhonov regularisation of order 0, 1 or 2. See docs/tikhonov.md. */
public final class TikhonovMethod implements InverseMethod {
    static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "The weight of the penalty against the squared residuals, which are in units of the noise. The "
                            + "penalty is in SI units, those of the first unknown if there are several.",
                    "chosen by the rule"),
            "");

    private static final Option<Integer> ORDER = Option.count(
            new Option.Text(
                    "order", "What is penalised: 0 the size of the unknown, 1 its slope, 2 its curvature.", "1"),
            0,
            2);

    private static final Option<WeightRule> RULE = Option.choice(
            new Option.Text(
                    "rule",
                    "How the weight is chosen: by generalised cross-validation, at the corner of the L-curve, or so "
                            + "that the residuals are as large as the noise.",
                    "gcv"),
            WeightRule.class);

    @Override
    public List<Option<?>> options() {
        return List.of(ORDER, RULE, WEIGHT);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return problem.readings().times().length == 1
                ? List.of("it smooths along time, and the study is steady")
                : SmoothingRun.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        int order = options.get(ORDER).orElse(1);
        WeightRule rule = options.get(RULE).orElse(WeightRule.GCV);
        List<String> units = problem.model().blocks().stream()
                .map(ParameterBlock::unknown)
                .map(unknown -> unknown.unit())
                .toList();
        return SmoothingRun.solve(problem, progress, false, run -> {
            Penalty penalty = new Penalty(order, run.pilot(), units);
            progress.report("Trying weights", 0.3);
            WeightSweep sweep = new WeightSweep(run.linearisation(), penalty);
            double weight = options.get(WEIGHT).orElseGet(() -> {
                double found = rule.choose(sweep);
                sweep.warningAtEdge(found, rule).ifPresent(run::note);
                run.note(new Fact("rule", Option.word(rule)));
                return found;
            });
            run.note(new Fact("order", order, ""));
            run.note(new Fact(WEIGHT.name(), weight, ""));
            sweep.diagnostics(weight).forEach(run::note);
            progress.report("Computing the estimate and its band", 0.85);
            run.fit(List.of(new Mixture.Member("penalty", penalty.prior(run.linearisation(), weight), 1)));
        });
    }
}
