package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;

/** One estimate of unknowns that the quicker routes cannot take: fields, objects, and those of any other model. */
public final class FieldRun {
    private FieldRun() {}

    /** Whether the problem is one for this class. */
    public static boolean isFor(InverseProblem problem) {
        return !(problem.model() instanceof Reducible)
                || problem.model().blocks().stream()
                        .map(ParameterBlock::shape)
                        .anyMatch(shape -> shape == ParameterBlock.Shape.FIELD || shape == ParameterBlock.Shape.OBJECT);
    }

    /** Why it cannot treat such a problem; empty when it can. */
    public static List<String> objections(InverseProblem problem) {
        return FieldFit.objections(problem);
    }

    /** Estimates the unknowns, on the terms of {@link InverseMethod#solve}. */
    public static Estimate solve(InverseProblem problem, Progress progress) {
        FieldFit fit = new FieldFit(problem, progress);
        try {
            StopReason stop = fit.run();
            progress.report("Computing the band", 0.85);
            Constants constants = new Constants(fit);
            Bands bands = new Bands(fit, fit.solution(), constants.errors());
            List<Warning> warnings = fit.warnings();
            constants
                    .warning()
                    .or(() -> constants.areAll() ? Optional.empty() : bands.confounding(problem.readings()))
                    .ifPresent(warnings::add);
            List<Dataset> datasets =
                    new ArrayList<>(bands.datasets(problem.readings().times()));
            constants.table().ifPresent(datasets::add);
            return estimate(fit, datasets, stop, warnings);
        } catch (CancellationException cancelled) {
            return unfinished(fit, problem).orElseThrow(() -> cancelled);
        }
    }

    /** The last iterate of a fit that was cancelled, if it has one. */
    public static Optional<Estimate> unfinished(FieldFit fit, InverseProblem problem) {
        if (fit.misfits().isEmpty()) {
            return Optional.empty();
        }
        List<Output> outputs = fit.solution().model().outputs();
        List<Dataset> datasets = IntStream.range(0, outputs.size())
                .mapToObj(i -> outputs.get(i)
                        .dataset(
                                problem.readings().times(),
                                Band.none(fit.solution().output(i))))
                .toList();
        return Optional.of(
                estimate(fit, datasets, StopReason.CANCELLED, fit.solution().warnings()));
    }

    private static Estimate estimate(FieldFit fit, List<Dataset> outputs, StopReason stop, List<Warning> warnings) {
        int steps = fit.misfits().size();
        List<Fact> chosen = fit.facts();
        chosen.add(new Fact("iterations", steps, ""));
        Diagnostic convergence = new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        "Iteration",
                        false,
                        IntStream.rangeClosed(1, steps).asDoubleStream().toArray()),
                new Diagnostic.Axis(
                        "Misfit over the last",
                        true,
                        fit.misfits().stream()
                                .mapToDouble(misfit -> misfit / fit.misfits().getLast())
                                .toArray()),
                -1,
                Optional.empty());
        return new Estimate(
                Stream.<Dataset>concat(outputs.stream(), fit.solution().fields().stream())
                        .toList(),
                fit.solution().readings(),
                fit.noise(),
                chosen,
                List.of(convergence),
                stop,
                warnings);
    }
}
