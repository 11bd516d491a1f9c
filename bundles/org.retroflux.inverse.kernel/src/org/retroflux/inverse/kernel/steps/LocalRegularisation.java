package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.inverse.kernel.Targets;

/** Lamm and Scofield's predictor and corrector, with a penalty and a look-ahead that may vary from step to step. */
public final class LocalRegularisation implements InverseMethod {
    /** A sweep takes time as the steps squared, times the shapes and the sensors. */
    private static final double MAX_WORK = 2.5e7;

    private static final int MAX_LOOK_AHEAD = 200;

    /** No noise is taken for less than this share of the largest, since a reading of 0 is not exact. */
    private static final double QUIETEST = 1e-6;

    /** How the penalty of a step is chosen. */
    enum Rule {
        DISCREPANCY,
        NONE
    }

    private static final Option<Integer> LOOK_AHEAD = Option.count(
            new Option.Text(
                    "look-ahead",
                    "The number γ of readings that a step is fitted to after its own; 0 is plain collocation.",
                    "the one with the least error in rehearsals on the estimate"),
            0,
            MAX_LOOK_AHEAD);
    private static final Option<Integer> FINAL_LOOK_AHEAD = Option.count(
            new Option.Text(
                    "final-look-ahead",
                    "The look-ahead at the end of the record, towards which it changes evenly.",
                    "the same as at the start"),
            0,
            MAX_LOOK_AHEAD);
    private static final Option<Integer> DEGREE = Option.count(
            new Option.Text(
                    "degree",
                    "The degree of the polynomial that is fitted over the look-ahead. A higher one smooths less.",
                    "0"),
            0,
            2);
    private static final Option<Rule> RULE = Option.choice(
            new Option.Text(
                    "rule",
                    "How each step's penalty is chosen: so that its readings keep the misfit of their noise, or none at all.",
                    "discrepancy"),
            Rule.class);
    private static final Option<Double> DAMPING = Option.positive(
            new Option.Text(
                    "damping",
                    "One penalty for all steps, as μ/S. A value of 1 halves each step's distance from the starting guess.",
                    "chosen at each step by the rule"),
            "");
    private static final Option<Double> RELATIVE_NOISE = Option.positive(
            new Option.Text(
                    "relative-noise",
                    "The standard deviation as a share of each reading, for an instrument whose error grows with its signal.",
                    "each sensor has one noise throughout"),
            "");

    @Override
    public List<Option<?>> options() {
        return List.of(LOOK_AHEAD, FINAL_LOOK_AHEAD, DEGREE, RULE, DAMPING, RELATIVE_NOISE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return StepSystem.objections(problem, (steps, shapes, sensors) -> {
            long most = (long) Math.sqrt(MAX_WORK / shapes / sensors);
            return steps > most
                    ? Optional.of(
                            "with these sensors it takes up to " + most + " time steps, and the record has " + steps)
                    : Optional.empty();
        });
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        StepSystem system = StepSystem.of(problem, progress);
        double[][] data = system.data();
        IntFunction<Sweep> sweeps = ahead -> sweep(system, options, ahead, progress);
        List<Diagnostic> diagnostics = new ArrayList<>();
        int ahead = options.get(LOOK_AHEAD).orElseGet(() -> {
            LookAheadSearch search = new LookAheadSearch(
                    sweeps,
                    data,
                    options.get(DEGREE).orElse(0),
                    Math.min(MAX_LOOK_AHEAD, system.steps() / 2),
                    progress);
            diagnostics.add(search.diagnostic(LOOK_AHEAD.name()));
            return search.lookAhead();
        });
        Sweep sweep = sweeps.apply(ahead);
        double[] heights = sweep.apply(data);
        if (sweep.hasDiverged(heights)) {
            throw new SolverException("Local regularisation diverges with " + LOOK_AHEAD.name() + " = " + ahead
                    + ", since the sensors respond too late. Look further ahead, or leave the choice to the method.");
        }
        List<Warning> warnings = new ArrayList<>();
        if (!(LookAheadSearch.error(sweep, heights, progress) < 0.7 * sweep.size(heights))) {
            warnings.add(
                    new Warning(
                            "mostly-noise",
                            "With " + LOOK_AHEAD.name() + " = " + ahead
                                    + ", most of the estimate is amplified noise. Look further ahead; if the estimate then vanishes, the record holds no signal."));
        }
        List<Fact> chosen = List.of(
                new Fact("look-ahead", ahead, ""),
                new Fact("last value held from", system.targets().times()[sweep.reach()], "s"));
        double[][] readings = sweep.readings(heights);
        return new Staircase(system, heights)
                .estimate(
                        random -> drifting(system, sweep, heights, sweep.error(heights, readings, random), random),
                        chosen,
                        diagnostics,
                        warnings,
                        progress);
    }

    /** The sweep that the options describe, with this look-ahead at the start. */
    static Sweep sweep(StepSystem system, Options options, int ahead, Progress progress) {
        Damping damping = options.get(DAMPING)
                .map(Damping::fixed)
                .orElse(
                        options.get(RULE).orElse(Rule.DISCREPANCY) == Rule.NONE
                                ? Damping.fixed(0)
                                : Damping.DISCREPANCY);
        Sweep.LookAhead lookAhead = new Sweep.LookAhead(
                ahead,
                options.get(FINAL_LOOK_AHEAD).orElse(ahead),
                options.get(DEGREE).orElse(0));
        return new Sweep(system, noise(system.targets(), options.get(RELATIVE_NOISE)), lookAhead, damping, progress);
    }

    /** The noise of each sensor at the end of each step; NaN where there is no reading. */
    static double[][] noise(Targets targets, Optional<Double> share) {
        double least = QUIETEST * targets.span();
        double[][] noise = new double[targets.sensors()][targets.steps()];
        for (int s = 0; s < noise.length; s++) {
            for (int i = 0; i < targets.steps(); i++) {
                double deviation = share.isPresent()
                        ? share.get() * Math.max(Math.abs(targets.value(s, i + 1)), least)
                        : targets.noise()[s];
                noise[s][i] = targets.has(s, i + 1) ? deviation : Double.NaN;
            }
        }
        return noise;
    }

    /** Beyond the sweep's reach the truth may go on changing as it did somewhere before, which rehearsal cannot show. */
    private static double[] drifting(StepSystem system, Sweep sweep, double[] heights, double[] error, Random random) {
        int shapes = system.shapes().size();
        int held = Math.min(system.steps() - sweep.reach(), sweep.reach() - 1);
        int from = random.nextInt(sweep.reach() - held);
        for (int i = sweep.reach() * shapes; i < error.length; i++) {
            int since = Math.min(i / shapes - sweep.reach() + 1, held);
            error[i] += heights[(from + since) * shapes + i % shapes] - heights[from * shapes + i % shapes];
        }
        return error;
    }
}
