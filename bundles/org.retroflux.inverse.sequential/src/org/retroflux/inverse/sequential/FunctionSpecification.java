package org.retroflux.inverse.sequential;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;

/** Beck's sequential function specification, with values that are held over the future steps. */
public final class FunctionSpecification implements InverseMethod {
    private static final Option<Integer> FUTURE_STEPS = Option.count(
            new Option.Text(
                    "future-steps",
                    "The number of readings that each value is fitted to. Too few let the noise through or make the "
                            + "estimate diverge; too many round off sharp changes.",
                    "the number at which the estimate is least sensitive to it"),
            1,
            10_000);

    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations",
                    "The most Gauss–Newton steps at each reading of a nonlinear problem.",
                    "until the values settle"),
            1,
            100);

    private static final Option<Double> SIZE_PENALTY = penalty("size", "each value and its starting guess", "none");

    private static final Option<Double> DIFFERENCE_PENALTY = penalty(
            "difference",
            "neighbouring values along a face",
            "none, or with more values than sensors, from the differences in a first sweep");

    private static final Option<Double> CURVATURE_PENALTY =
            penalty("curvature", "the differences on the two sides of a value", "none");

    private static Option<Double> penalty(String kind, String between, String automatic) {
        return Option.positive(
                new Option.Text(
                        kind + "-penalty",
                        "1/δ², where δ is the difference to expect between " + between
                                + ", in the unit of the unknown.",
                        automatic),
                "");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                FUTURE_STEPS,
                Sequential.SEGMENTS,
                SIZE_PENALTY,
                DIFFERENCE_PENALTY,
                CURVATURE_PENALTY,
                ITERATIONS,
                Sequential.PRE_FILTER,
                Sequential.POST_FILTER);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Sequential.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Setup setup = Sequential.setup(problem, options);
        Penalty stated = new Penalty(
                options.get(SIZE_PENALTY).orElse(0.0),
                options.get(DIFFERENCE_PENALTY).orElse(0.0),
                options.get(CURVATURE_PENALTY).orElse(0.0));
        Optional<Integer> futureSteps = options.get(FUTURE_STEPS)
                .map(steps -> Math.min(steps, setup.targets().readTimes()));
        Penalty penalty = stated.equals(Penalty.NONE) ? Pilot.penalty(setup, futureSteps, progress) : stated;
        IntFunction<Rule> rules = steps -> new Holding(steps, penalty, options.get(ITERATIONS));
        List<Fact> facts =
                penalty.equals(stated) ? List.of() : List.of(new Fact("difference penalty", penalty.difference(), ""));
        if (futureSteps.isPresent()) {
            return new Sequential(setup, rules.apply(futureSteps.get()), progress).estimate(facts, List.of());
        }
        Ladder ladder = new Ladder(setup, rules, progress);
        return new Sequential(setup, ladder.chosen().rule(), progress)
                .estimate(facts, ladder.diagnostics(FUTURE_STEPS.name()));
    }
}
