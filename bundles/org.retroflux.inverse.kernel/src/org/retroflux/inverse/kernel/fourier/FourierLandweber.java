package org.retroflux.inverse.kernel.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Readings;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.inverse.kernel.Spacing;
import org.retroflux.inverse.kernel.Targets;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;

/** The sideways heat problem as one filter over the Fourier transform of the readings. */
public final class FourierLandweber implements InverseMethod {
    /** The mirrored readings are held as complex numbers several times over. */
    private static final double MAX_WAVES = 4e6;

    /** A thick wall never forgets, so the time at rest is limited to so many records. */
    private static final int LONGEST_REST = 4;

    /** Which of the two stabilisers act. */
    enum Stabiliser {
        BOTH,
        CUT_OFF,
        ITERATION
    }

    /** How the cut-off and the number of iterations are chosen. */
    enum Rule {
        RISK,
        DISCREPANCY,
        A_PRIORI
    }

    private static final Option<Stabiliser> STABILISER = Option.choice(
            new Option.Text(
                    "stabiliser",
                    "Whether the cut-off, the early stop of the iteration, or both hold the noise down.",
                    "both"),
            Stabiliser.class);
    private static final Option<Double> CUT_OFF = Option.positive(
            new Option.Text(
                    "cut-off", "The rate m of decay with depth beyond which a wave is dropped.", "chosen by the rule"),
            "1/m");
    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations", "The number k of iterations. It does not change the cost.", "chosen by the rule"),
            1,
            FilterRules.MAX_ITERATIONS);
    private static final Option<Rule> RULE = Option.choice(
            new Option.Text(
                    "rule",
                    "Risk cuts off where the spectrum sinks into the noise. The others cut off at ln(bound/noise)/depth, and stop at 1.1 times the noise or after bound/noise steps.",
                    "risk"),
            Rule.class);
    private static final Option<Double> BOUND = Option.positive(
            new Option.Text(
                    "bound",
                    "The root mean square E of the change in the temperature of the front.",
                    "that of the estimate"),
            "K");
    private static final Option<Integer> ACCELERATION = Option.count(
            new Option.Text(
                    "acceleration",
                    "The root n that is taken of each wave's step, so that fewer iterations are needed.",
                    "1"),
            1,
            100);
    private static final Option<Double> DEPTH = Option.positive(
            new Option.Text("depth", "A depth at which the temperature is given too.", "only the front is given"), "m");

    @Override
    public List<Option<?>> options() {
        return List.of(STABILISER, CUT_OFF, ITERATIONS, RULE, BOUND, ACCELERATION, DEPTH);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        Optional<PlainBlock> block = PlainBlock.of(problem);
        if (block.isEmpty()) {
            return List.of(PlainBlock.NEEDED);
        }
        if (!isSideways(problem)) {
            return List.of(
                    "it finds only the flux or the temperature of the front over time, in a body that starts at one temperature, has no sources and is otherwise insulated");
        }
        Readings readings = problem.readings();
        if (!readings.sensors().stream().allMatch(PlainBlock::isPrompt) || !Spacing.isEven(readings.times())) {
            return List.of("it needs temperatures at points, without lag, and evenly spaced in time");
        }
        Optional<SensorGrid> grid = SensorGrid.of(
                block.get(), readings.sensors(), Targets.of(readings).inUse());
        if (grid.isEmpty() || !(grid.get().depth() > 0)) {
            return List.of("the sensors nearest to the front must fill an even row or grid at one depth below it");
        }
        double waves = axes(block.get(), grid.get(), readings.times()).stream()
                .mapToDouble(Ticks::period)
                .reduce(1, (a, b) -> a * b);
        return waves > MAX_WAVES
                ? List.of("its transform holds up to " + (long) MAX_WAVES + " mirrored readings, and the case has "
                        + (long) waves)
                : List.of();
    }

    private static Optional<Law> initial(InverseProblem problem) {
        return Optional.ofNullable(problem.problem().root().getInitial())
                .flatMap(state -> problem.problem().law(state, Literals.INITIAL_STATE__TEMPERATURE));
    }

    private static boolean isSideways(InverseProblem problem) {
        Case root = problem.problem().root();
        List<ParameterBlock> blocks = problem.model().blocks();
        if (blocks.size() != 1
                || root.getBoundaries().size() != 1
                || !root.getSources().isEmpty()) {
            return false;
        }
        Boundary boundary = root.getBoundaries().getFirst();
        ParameterBlock block = blocks.getFirst();
        return Bodies.face(boundary).equals("front")
                && initial(problem).stream().allMatch(law -> law.variables().isEmpty())
                && boundary.getHtc() == null
                && boundary.getEmissivity() == null
                && boundary.getUnknowns().stream().allMatch(unknown -> unknown.getFactor() == null)
                && (block.shape() == ParameterBlock.Shape.HISTORY || block.shape() == ParameterBlock.Shape.SURFACE);
    }

    /** Without a time at rest, the wall would start with the memory of the record's mirror image. */
    private static List<Ticks> axes(PlainBlock block, SensorGrid grid, double[] times) {
        double step = Spacing.step(times);
        double memory = 2 * Math.pow(block.thickness(), 2) / block.diffusivity();
        int rest = (int) Math.min(memory / step, LONGEST_REST * times.length);
        return List.of(
                grid.across().get(0), grid.across().get(1), new Ticks(times[0], step, times.length, false, rest));
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        PlainBlock block = PlainBlock.of(problem).orElseThrow();
        if (options.get(DEPTH).orElse(0.0) > block.thickness()) {
            throw new InputException(
                    "Option " + DEPTH.name(),
                    "it lies beyond the back of the body",
                    "Give at most " + Numbers.format(block.thickness()) + " m.");
        }
        Targets targets = Targets.of(problem.readings());
        SensorGrid grid = SensorGrid.of(block, problem.readings().sensors(), targets.inUse())
                .orElseThrow();
        double[] values = grid.readings(targets);
        double level = initial(problem).map(law -> law.at(0, 0, 0)).orElse(grid.mean(values)[0]);
        progress.report("Transforming the readings", 0.1);
        Spectrum spectrum = new Spectrum(
                block,
                grid.depth(),
                axes(block, grid, targets.times()),
                Arrays.stream(values).map(value -> value - level).toArray(),
                progress);
        double noise = Math.sqrt(Arrays.stream(grid.sensors())
                .mapToDouble(s -> Math.pow(targets.noise()[s], 2))
                .average()
                .orElseThrow());
        progress.report("Choosing the filter", 0.3);
        Filter filter = filter(new FilterRules(spectrum, grid.depth(), noise), options);
        progress.report("Transforming back", 0.7);
        return new Continuation(problem, grid, spectrum, filter, level).estimate(options.get(DEPTH));
    }

    static Filter filter(FilterRules rules, Options options) {
        Stabiliser stabiliser = options.get(STABILISER).orElse(Stabiliser.BOTH);
        Rule rule = options.get(RULE).orElse(Rule.RISK);
        double bound = rule == Rule.RISK ? Double.NaN : options.get(BOUND).orElseGet(rules::bound);
        int acceleration = options.get(ACCELERATION).orElse(1);
        double cutOff = stabiliser == Stabiliser.ITERATION
                ? Double.POSITIVE_INFINITY
                : options.get(CUT_OFF).orElseGet(() -> rule == Rule.RISK ? rules.cutOffByRisk() : rules.cutOff(bound));
        Filter filter = new Filter(cutOff, Double.POSITIVE_INFINITY, rules.depth() / acceleration);
        if (stabiliser == Stabiliser.CUT_OFF) {
            return filter;
        }
        return filter.after(options.get(ITERATIONS).map(Integer::doubleValue).orElseGet(() -> switch (rule) {
            case RISK -> rules.iterationsByRisk(filter);
            case DISCREPANCY -> rules.iterationsByDiscrepancy(filter);
            case A_PRIORI -> rules.iterationsInAdvance(bound, acceleration);
        }));
    }
}
