package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Dataset;
import org.retroflux.numerics.optimise.Vectors;

/** Estimates releases: their number, places and amounts. */
public final class SourceRun {
    /** An error of the model repeats from one reading to the next, so it has to stay well below their noise. */
    private static final double TOLERANCE = 0.1;

    private static final int MOST_ROUNDS = 4;

    /** The rounds end once no sensor's weight changes by more than this factor. */
    private static final double SETTLED = 1.3;

    private final Readings readings;
    private final Progress progress;
    private final List<Warning> warnings = new ArrayList<>();
    private Releasing model;
    private double[] background;

    private SourceRun(InverseProblem problem, Progress progress) {
        this.progress = progress;
        readings = problem.readings();
        model = (Releasing) problem.model();
    }

    /** Whether all that is unknown are releases, amounts included. */
    public static boolean isFor(InverseProblem problem) {
        return problem.model() instanceof Releasing releasing
                && !releasing.releases().isEmpty();
    }

    /** Estimates the releases of a problem that it is for. */
    public static Estimate solve(InverseProblem problem, Progress progress) {
        return new SourceRun(problem, progress).run();
    }

    private Estimate run() {
        progress.report("Tracing the sensors upstream", 0.02);
        Scene scene = new Scene(model, readings.times(), progress);
        Observed observed = observed();
        progress.report("Searching for discharges", 0.2);
        Fit fit = Census.of(scene, observed);
        progress.report("Refining the mesh and the time steps", 0.4);
        if (refine(fit)) {
            scene = new Scene(model, readings.times(), progress);
            observed = observed();
            // What the coarse model missed may have passed for a further source.
            fit = scene.releases().stream().mapToInt(Releasing.Release::atMost).sum() > 1
                    ? Census.pruned(Placement.climb(Census.renewed(fit, scene, observed, Scene.Detail.SEARCH)))
                    : Census.renewed(fit, scene, observed, Scene.Detail.SEARCH);
        }
        progress.report("Placing the discharges", 0.7);
        fit = settled(fit);
        progress.report("Computing the rates and their bands", 0.85);
        List<PriorSearch.Candidate> evens =
                PriorSearch.even(Census.renewed(fit, scene, fit.observed(), Scene.Detail.RESULT));
        return estimate(PriorSearch.best(evens), new Average(evens));
    }

    private Observed observed() {
        background = model.solve(model.parameters(List.of()), progress).readings();
        return Observed.of(readings, background);
    }

    private double[] parameters(Fit fit, double[] amounts) {
        return model.parameters(IntStream.range(0, fit.sources().size())
                .mapToObj(s -> {
                    Source source = fit.sources().get(s);
                    return new Releasing.Found(
                            source.release(), source.where(), fit.scene().atTimes(source, fit.of(s, amounts)));
                })
                .toList());
    }

    /** Takes a model that is fine enough for the sources of a fit, and says whether that is another one. */
    private boolean refine(Fit fit) {
        double[] amounts = BoundedAmounts.of(fit);
        Observed judged = fit.observed().given(fit.predicted(fit.mean()), fit.freedom());
        double noise = IntStream.range(0, judged.noise().length)
                .filter(s -> !readings.sensors().get(s).isCheckOnly())
                .mapToDouble(s -> Math.min(judged.noise()[s], fit.observed().noise()[s]))
                .sorted()
                .skip(readings.sensors().stream()
                                .filter(sensor -> !sensor.isCheckOnly())
                                .count()
                        / 2)
                .findFirst()
                .orElseThrow();
        Solution refined = model.solve(parameters(fit, amounts), progress).refined(TOLERANCE * noise, progress);
        warnings.addAll(refined.warnings());
        boolean changed = refined.model() != model;
        model = (Releasing) refined.model();
        return changed;
    }

    /** Priors, places and noise depend on each other, and are renewed in turn. */
    private static Fit settled(Fit start) {
        Fit fit = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Fit placed = Placement.climb(PriorSearch.best(PriorSearch.even(fit)));
            Observed before = placed.observed();
            Observed after = before.given(placed.predicted(BoundedAmounts.of(placed)), placed.freedom());
            fit = Fit.of(placed.scene(), after, placed.sources());
            if (round > 0
                    && IntStream.range(0, after.noise().length)
                            .allMatch(
                                    s -> Math.abs(Math.log(after.weight(s) / before.weight(s))) < Math.log(SETTLED))) {
                break;
            }
        }
        return Placement.climb(fit);
    }

    private Estimate estimate(Fit fit, Average average) {
        Findings findings = new Findings(model, fit, average);
        List<Dataset> datasets = new ArrayList<>(findings.datasets());
        datasets.addAll(
                model.solve(parameters(fit, average.amounts()), progress).fields());
        List<Fact> chosen = new ArrayList<>(model.resolution());
        chosen.add(new Fact("releases found", fit.sources().size(), ""));
        if (!fit.sources().isEmpty()) {
            chosen.add(new Fact("priors", average.describe()));
        }
        warnings.addAll(findings.warnings());
        return new Estimate(
                datasets,
                Vectors.plus(background, 1, fit.predicted(average.amounts())),
                fit.observed().noise(),
                chosen,
                List.of(),
                StopReason.CONVERGED,
                warnings);
    }
}
