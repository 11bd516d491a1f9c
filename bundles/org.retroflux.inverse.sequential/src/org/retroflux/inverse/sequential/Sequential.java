package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Table;
import org.retroflux.model.quantity.Numbers;

/** What the sequential methods share: their problems, their common options, and the way from a rule to an estimate. */
final class Sequential {
    static final Option<List<Segments>> SEGMENTS = Option.parsed(
            new Option.Text(
                    "segments",
                    "The polynomials that an unknown follows along a face of a plane body, such as 5:0, 15.7:2, 5:0. "
                            + "The lengths are scaled to fill the face, from its end with the lesser x, or else y.",
                    "a value next to each sensor, and linear between them"),
            Segments.FORM,
            Segments::parse);

    static final Option<Filter> PRE_FILTER = Option.parsed(
            new Option.Text(
                    "pre-filter",
                    "Replaces each reading by a weighted mean of the one before, itself and the next.",
                    "none"),
            Filter.FORM,
            Filter::parse);

    static final Option<Filter> POST_FILTER = Option.parsed(
            new Option.Text(
                    "post-filter",
                    "Replaces each value that was found by a weighted mean of the one before, itself and the next.",
                    "none"),
            Filter.FORM,
            Filter::parse);

    private final Uncertainty uncertainty;
    private final List<Warning> warnings = new ArrayList<>();
    private final Sweep sweep;

    /** Sweeps by a rule. The band takes many sweeps, so it comes from the coarse model; only the estimate needs the fine one. */
    Sequential(Setup setup, Rule rule, Progress progress) {
        progress.report("Estimating, and finding the band", 0.4);
        try {
            Sweep coarse = Sweep.quick(setup, rule, Uncertainty.echoes(setup, rule), progress);
            uncertainty = new Uncertainty(coarse, progress);
            if (uncertainty.isMostlyNoise()) { // and no mesh would be fine enough for it
                warnings.add(
                        new Warning(
                                "mostly-noise",
                                "With " + rule.settings() + ", most of the estimate is amplified noise. "
                                        + "Take more future steps; if the estimate then vanishes, the record holds no signal."));
                sweep = whole(coarse, setup.model(), progress);
            } else {
                progress.report("Refining the mesh and the time steps", 0.8);
                ForwardModel fine = coarse.solution()
                        .refined(setup.targets().modelTolerance(coarse.misfit()), progress)
                        .model();
                sweep = whole(coarse, fine, progress);
            }
        } catch (SolverException e) {
            throw new SolverException("The sweep failed with " + rule.settings()
                    + "; try more future steps, or leave the choice to the method. " + e.getMessage());
        }
    }

    /** The sweep on a model with a value for every reading; the quick one if it is that already. */
    private static Sweep whole(Sweep quick, ForwardModel model, Progress progress) {
        return model == quick.setup().model() && quick.rule().stride() == 1
                ? quick
                : new Sweep(quick.setup().on((Marching) model), quick.rule(), progress);
    }

    static List<String> objections(InverseProblem problem) {
        if (problem.readings().times().length < 2) {
            return List.of("it steps through time, and the study is steady");
        }
        List<String> objections = new ArrayList<>();
        List<ParameterBlock> blocks = problem.model().blocks();
        for (ParameterBlock block : blocks) {
            if (block.shape() != ParameterBlock.Shape.HISTORY && block.shape() != ParameterBlock.Shape.SURFACE) {
                objections.add(block.unknown().label() + " does not vary with time");
            }
        }
        if (objections.isEmpty() && !(problem.model() instanceof Marching)) {
            objections.add("the model of this body cannot be advanced one step at a time");
        }
        int sensors = new Targets(problem.readings(), Filter.NONE).sensorsInUse();
        if (sensors < blocks.size()) {
            objections.add("it needs a sensor for each of the " + blocks.size() + " unknowns, and has " + sensors);
        }
        return objections;
    }

    static Setup setup(InverseProblem problem, Options options) {
        Targets targets =
                new Targets(problem.readings(), options.get(PRE_FILTER).orElse(Filter.NONE));
        return new Setup(
                (Marching) problem.model(),
                new Basis(problem.model(), targets, options.get(SEGMENTS).orElse(List.of())),
                targets,
                options.get(POST_FILTER).orElse(Filter.NONE));
    }

    /** The sweep on the finest model. */
    Sweep sweep() {
        return sweep;
    }

    /** The estimate, with what the method chose beyond the future steps. */
    Estimate estimate(List<Fact> facts, List<Diagnostic> diagnostics) {
        Solution solution = sweep.solution();
        List<Dataset> datasets = new ArrayList<>(uncertainty.around(solution));
        datasets.addAll(solution.fields());
        datasets.add(steps());
        List<Fact> chosen =
                new ArrayList<>(List.of(new Fact("future steps", sweep.rule().futureSteps(), "")));
        chosen.addAll(facts);
        if (sweep.setup().basis().size() > 1) {
            chosen.add(new Fact("values in each step", sweep.setup().basis().size(), ""));
        }
        chosen.addAll(solution.model().resolution());
        List<Warning> all = Stream.of(warnings, blindness(), solution.warnings())
                .flatMap(List::stream)
                .toList();
        return new Estimate(
                datasets,
                sweep.fitted(),
                sweep.setup().targets().noise(),
                chosen,
                diagnostics,
                StopReason.CONVERGED,
                all);
    }

    private List<Warning> blindness() {
        BitSet blind = sweep.blind();
        double[] times = sweep.setup().targets().times();
        return blind.isEmpty()
                ? List.of()
                : List.of(
                        new Warning(
                                "not-identifiable",
                                "In " + blind.cardinality() + " steps between "
                                        + Numbers.format(times[blind.nextSetBit(0)], 6) + " and "
                                        + Numbers.format(times[blind.length()], 6)
                                        + " s no sensor responds to the unknowns, so they cannot be "
                                        + "identified there. The guess or the last value was kept, without a band, and later values make up for "
                                        + "its error. Add a sensor that responds then, such as one of a melting front, or take more future steps."));
    }

    private Table steps() {
        Basis basis = sweep.setup().basis();
        double[] times = sweep.setup().targets().times();
        List<Table.Column> columns = new ArrayList<>(List.of(
                new Table.Column("start", "s", Arrays.copyOf(times, times.length - 1)),
                new Table.Column("end", "s", Arrays.copyOfRange(times, 1, times.length))));
        double[][] steps = sweep.steps();
        for (int i = 0; i < steps.length; i++) {
            columns.add(
                    new Table.Column(basis.get(i).name(), basis.get(i).unknown().unit(), steps[i]));
        }
        return new Table(basis.get(0).unknown().name(), "steps", "Values held in each step", List.of(), columns);
    }
}
