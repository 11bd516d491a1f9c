package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;

/** Beck's sequential function specification, with a value that is held over the future steps. */
public final class FunctionSpecification implements InverseMethod {
    private static final Option<Integer> FUTURE_STEPS = Option.count(
            new Option.Text(
                    "future-steps",
                    "The number of readings that each value is fitted to. Too few let the noise through or make the "
                            + "estimate diverge; too many round off sharp changes.",
                    "the number at which the estimate is least sensitive to it"),
            1,
            10_000);

    @Override
    public List<Option<?>> options() {
        return List.of(FUTURE_STEPS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        if (problem.readings().times().length < 2) {
            return List.of("it steps through time, and the study is steady");
        }
        List<String> objections = new ArrayList<>();
        List<ParameterBlock> blocks = problem.model().blocks();
        for (ParameterBlock block : blocks) {
            if (block.shape() != ParameterBlock.Shape.HISTORY) {
                objections.add(block.unknown().label() + " is not one value that varies with time");
            }
        }
        if (objections.isEmpty() && !(problem.model() instanceof Marching)) {
            objections.add("the model of this body cannot be advanced one step at a time");
        }
        int sensors = new Targets(problem.readings()).sensorsInUse();
        if (sensors < blocks.size()) {
            objections.add("it needs a sensor for each of the " + blocks.size() + " unknowns, and has " + sensors);
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Marching model = (Marching) problem.model();
        Targets targets = new Targets(problem.readings());
        Optional<Integer> stated = options.get(FUTURE_STEPS);
        if (stated.isEmpty()) {
            Ladder ladder = new Ladder(model, targets, progress);
            return estimate(model, targets, ladder.futureSteps(), ladder.diagnostics(FUTURE_STEPS.name()), progress);
        }
        try {
            return estimate(model, targets, Math.min(stated.get(), targets.readTimes()), List.of(), progress);
        } catch (SolverException e) {
            throw new SolverException("Function specification failed with " + FUTURE_STEPS.name() + " = " + stated.get()
                    + "; try more, or leave the choice to the method. " + e.getMessage());
        }
    }

    /** The band takes many sweeps, so it comes from the coarse model; only the estimate needs the fine one. */
    private static Estimate estimate(
            Marching coarse, Targets targets, int futureSteps, List<Diagnostic> diagnostics, Progress progress) {
        progress.report("Estimating, and finding the band", 0.4);
        Sweep sweep = new Sweep(coarse, targets, futureSteps, Uncertainty.echoes(targets, futureSteps), progress);
        Uncertainty uncertainty = new Uncertainty(sweep, targets, progress);
        List<Warning> warnings = new ArrayList<>();
        if (uncertainty.isMostlyNoise()) { // and no mesh would be fine enough for it
            warnings.add(new Warning(
                    "mostly-noise",
                    "With " + FUTURE_STEPS.name() + " = " + futureSteps + ", most of the estimate is amplified noise. "
                            + "Take more future steps; if the estimate then vanishes, the record holds no signal."));
        } else {
            progress.report("Refining the mesh and the time steps", 0.8);
            Solution refined = sweep.solution().refined(targets.modelTolerance(sweep.misfit()), progress);
            if (refined.model() != coarse) {
                sweep = new Sweep((Marching) refined.model(), targets, futureSteps, 0, progress);
            }
        }
        Solution solution = sweep.solution();
        List<Dataset> datasets = new ArrayList<>(uncertainty.around(solution));
        datasets.addAll(solution.fields());
        List<Fact> chosen = new ArrayList<>(List.of(new Fact("future steps", futureSteps, "")));
        chosen.addAll(solution.model().resolution());
        warnings.addAll(solution.warnings());
        return new Estimate(
                datasets, sweep.fitted(), targets.noise(), chosen, diagnostics, StopReason.CONVERGED, warnings);
    }
}
