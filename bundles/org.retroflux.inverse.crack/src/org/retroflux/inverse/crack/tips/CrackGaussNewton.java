package org.retroflux.inverse.crack.tips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.CrackReport;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.inverse.crack.StatedCrack;
import org.retroflux.model.quantity.Numbers;

/** Adds one unknown crack after the other, fits all tips each time, and keeps as many as the readings call for. */
public final class CrackGaussNewton implements InverseMethod {
    private static final int USUAL_ITERATIONS = 40;

    /** Every start gets so many steps, and only the best goes on. */
    private static final int TRIAL_ITERATIONS = 3;

    /** So many readings must be spare to tell the noise from a crack. */
    private static final int FEWEST_SPARE = 3;

    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations", "The most Gauss–Newton steps for each crack.", String.valueOf(USUAL_ITERATIONS)),
            1,
            1000);
    private static final Option<Double> EVIDENCE = Option.positive(
            new Option.Text(
                    "evidence",
                    "How much a crack must take off the deviance, which is χ² if the noise is stated, to be reported.",
                    Numbers.format(Misfit.EVIDENCE)),
            "");

    @Override
    public List<Option<?>> options() {
        return List.of(ITERATIONS, EVIDENCE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<Experiment> experiments = Experiment.of(problem);
        if (experiments.isEmpty()) {
            return List.of(Experiment.NEEDED);
        }
        if (!(experiments.getFirst().body() instanceof CrackedBody.Conducting)) {
            return List.of("it finds insulating cracks from heat or current, not from waves");
        }
        int missing =
                problem.model().parameterCount() + FEWEST_SPARE - new Misfit(problem.readings(), experiments).count();
        return missing > 0 ? List.of("it needs " + missing + " more readings for these unknown tips") : List.of();
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        List<Experiment> experiments = Experiment.of(problem);
        problem.model().startingGuess(); // refuses a crack that is stated where none can be
        Misfit misfit = new Misfit(problem.readings(), experiments);
        List<StatedCrack> all = StatedCrack.of(problem, experiments.getFirst().body());
        List<StatedCrack> known =
                all.stream().filter(crack -> crack.unknowns().isEmpty()).toList();
        List<StatedCrack> sought = all.stream()
                .filter(crack -> !crack.unknowns().isEmpty())
                .sorted(Comparator.comparing(crack -> !crack.isPlaced()))
                .toList();
        int iterations = options.get(ITERATIONS).orElse(USUAL_ITERATIONS);
        TipFit whole =
                new TipFit(misfit, known, known.stream().map(StatedCrack::tips).toList());
        int spare = misfit.count() - problem.model().parameterCount();
        double evidence = options.get(EVIDENCE).orElse(Misfit.EVIDENCE);
        ToDoubleFunction<TipFit> cost = fit ->
                misfit.deviance(fit.squares(), spare) + evidence * fit.stated().size();

        TipFit best = whole;
        TipFit last = whole;
        for (StatedCrack crack : sought) {
            progress.report(
                    "Looking for crack \"" + crack.name() + "\"", 0.1 + 0.8 * sought.indexOf(crack) / sought.size());
            // A crack that was not worth keeping stays in the trial, since two may explain what one cannot.
            List<StatedCrack> stated =
                    Stream.concat(last.stated().stream(), Stream.of(crack)).toList();
            last = new Starts(misfit, last.cracks())
                    .of(crack, progress).stream()
                            .map(start -> new TipFit(misfit, stated, start)
                                    .iterate(Math.min(TRIAL_ITERATIONS, iterations), progress))
                            .min(Comparator.comparingDouble(TipFit::squares))
                            .map(ahead -> ahead.iterate(iterations, progress))
                            .orElse(last);
            best = cost.applyAsDouble(last) < cost.applyAsDouble(best) ? last : best;
        }
        double gained = misfit.deviance(whole.squares(), spare)
                - misfit.deviance((best == whole ? last : best).squares(), spare);
        return estimate(problem, misfit, sought, best, gained);
    }

    private static Estimate estimate(
            InverseProblem problem, Misfit misfit, List<StatedCrack> sought, TipFit fit, double gained) {
        CrackReport report = new CrackReport(problem);
        List<Dataset> datasets = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (StatedCrack crack : sought) {
            int index = fit.stated().indexOf(crack);
            if (index < 0) {
                datasets.addAll(report.none(crack.name()));
                warnings.add(CrackReport.noEvidence(crack.name()));
                continue;
            }
            Segment found = fit.cracks().get(index);
            Optional<double[][]> covariance = fit.covariance(index);
            datasets.addAll(covariance
                    .map(own -> report.found(crack.name(), found, own))
                    .orElseGet(() -> report.found(crack.name(), found)));
            if (covariance.filter(own -> isSharp(found, own)).isEmpty()) {
                warnings.add(
                        new Warning(
                                "crack-vague",
                                "The readings show crack \"" + crack.name()
                                        + "\", but do not fix its tips to within its own length, so the band is only a rough one. Add sensors near it, or a load case that drives the flow across it."));
            }
        }
        if (fit.isHemmedIn()) {
            warnings.add(
                    new Warning(
                            "crack-hemmed-in",
                            "The fit would move a crack nearer to the surface or to another crack than the model allows. Each of the body's refinements halves the distance to the surface; a crack that breaks through it cannot be modelled."));
        }
        double[] history = fit.history();
        List<Fact> chosen = new ArrayList<>(
                List.of(new Fact("iterations", history.length - 1, ""), new Fact("evidence found", gained, "")));
        chosen.addAll(problem.model().resolution());
        double variance = misfit.variance(fit.squares(), fit.spare());
        Diagnostic convergence = new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        "Iteration",
                        false,
                        IntStream.range(0, history.length).asDoubleStream().toArray()),
                new Diagnostic.Axis(
                        "Sum of squared residuals over the variance",
                        true,
                        Arrays.stream(history)
                                .map(squares -> squares / variance)
                                .toArray()),
                history.length - 1,
                Optional.empty());
        return new Estimate(
                datasets,
                misfit.predicted(fit.cracks()),
                misfit.noise(variance),
                chosen,
                history.length > 1 ? List.of(convergence) : List.of(),
                fit.hasConverged() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT,
                warnings);
    }

    private static boolean isSharp(Segment crack, double[][] covariance) {
        return IntStream.range(0, 4)
                .allMatch(i -> 2 * Band.COVERAGE_FACTOR * Math.sqrt(covariance[i][i]) < crack.length());
    }
}
