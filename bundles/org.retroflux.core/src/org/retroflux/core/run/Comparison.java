package org.retroflux.core.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Table;

/**
 * Several methods on one case, side by side.
 *
 * <pre>
 * Comparison comparison = Comparison.run(file, Comparison.plans(file, List.of(), Map.of()), truths, limit, progress);
 * </pre>
 *
 * @param trials one for each plan, in their order
 * @param truths what the estimates were scored against; none if nothing is known
 */
public record Comparison(List<Trial> trials, List<Truth> truths) {
    /** How long a method may run unless the user says otherwise. */
    public static final Duration DEFAULT_LIMIT = Duration.ofMinutes(2);

    /**
     * The plans to compare. The case's own method keeps the case's options.
     *
     * @param methodIds none for all that are installed
     * @param settings options by name, each for every method that has it
     * @throws InputException if a method is not installed, or an option is valid for none or not for all that have it
     */
    public static List<Plan> plans(CaseFile file, List<String> methodIds, Map<String, String> settings) {
        Stream<String> ids = methodIds.isEmpty()
                ? Retroflux.methods().stream().map(method -> method.info().id())
                : methodIds.stream().distinct();
        Map<String, String> unused = new LinkedHashMap<>(settings);
        List<Plan> plans = new ArrayList<>();
        for (String id : ids.toList()) {
            Plan plain;
            try {
                plain = Plan.of(file, Optional.of(id), Map.of());
            } catch (SolverException brokenPlugIn) {
                if (methodIds.isEmpty()) {
                    continue;
                }
                throw brokenPlugIn;
            }
            Map<String, String> own = new LinkedHashMap<>(settings);
            own.keySet()
                    .retainAll(plain.method().solver().options().stream()
                            .map(Option::name)
                            .toList());
            unused.keySet().removeAll(own.keySet());
            plans.add(Plan.of(file, Optional.of(id), own));
        }
        if (!unused.isEmpty()) {
            throw new InputException(
                    "Setting " + unused.keySet().iterator().next(),
                    "none of the methods has this option",
                    "Remove it; \"retroflux methods\" lists the options.");
        }
        return plans;
    }

    /**
     * Runs one plan after the other, so that their times compare. A method that fails or overruns ends only its own
     * trial.
     *
     * @param limit for each method
     * @throws InputException if the case or a record is faulty
     * @throws CancellationException if {@code progress} is cancelled
     */
    public static Comparison run(
            CaseFile file, List<Plan> plans, List<Truth> truths, Duration limit, Progress progress) {
        file.requireUnknown();
        progress.report("Reading the record", 0);
        Problem problem = Retroflux.read(file);
        InverseProblem inverse = Retroflux.inverseProblem(problem);
        List<Optional<Trial>> refusals =
                plans.stream().map(plan -> refusal(plan, plans, inverse)).toList();
        double share = 1.0 / refusals.stream().filter(Optional::isEmpty).count();
        double done = 0;
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            if (refusals.get(i).isPresent()) {
                trials.add(refusals.get(i).orElseThrow());
            } else {
                TimedRun run = new TimedRun(plan.method().info(), limit, progress, done, share);
                trials.add(run.trial(watched -> Inversion.run(problem, plan, watched))
                        .scored(truths));
                done += share;
            }
        }
        return new Comparison(List.copyOf(trials), List.copyOf(truths));
    }

    private static Optional<Trial> refusal(Plan plan, List<Plan> all, InverseProblem problem) {
        MethodInfo info = plan.method().info();
        try {
            Method runs = plan.resolved(problem).method();
            String id = runs.info().id();
            boolean repeats = !id.equals(info.id())
                    && all.stream().anyMatch(other -> other.method().info().id().equals(id));
            List<String> objections = repeats
                    ? List.of("it leaves this case to " + id)
                    : runs.solver().objections(problem);
            return objections.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            Trial.without(info, Trial.Status.UNSUITED, String.join("; ", objections), Double.NaN));
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(Trial.failed(info, failure, Double.NaN));
        }
    }

    /** The results of the methods that gave one. */
    public List<Result> results() {
        return trials.stream().flatMap(trial -> trial.result().stream()).toList();
    }

    /**
     * A row for each method that was run: its seconds, its RMS misfit in each unit of the readings, and its error for
     * each truth. A method without a result has only its seconds.
     */
    public Table table() {
        List<Trial> rows = tried();
        List<Table.Column> columns = new ArrayList<>(List.of(column("time", "s", rows, Trial::seconds)));
        results().stream()
                .flatMap(result -> result.fits().stream())
                .filter(SensorFit::used)
                .map(SensorFit::measure)
                .distinct()
                .forEach(measure -> columns.add(column(
                        measure.id() + " misfit", measure.differenceUnit(), rows, trial -> trial.misfit(measure))));
        for (Truth truth : truths) {
            if (rows.stream().anyMatch(trial -> trial.score(truth).isPresent())) {
                String name = truth.subject() + " " + truth.measure().id();
                String unit = truth.measure().differenceUnit();
                columns.add(column(name + " error", unit, rows, scored(truth, Truth.Score::error)));
                columns.add(
                        column(name + " relative error", "%", rows, scored(truth, score -> 100 * score.relative())));
                columns.add(column(name + " in band", "%", rows, scored(truth, score -> 100 * score.covered())));
            }
        }
        return new Table(
                "comparison",
                "comparison",
                "Comparison of methods",
                rows.stream().map(trial -> trial.method().id()).toList(),
                columns);
    }

    /** The trials of the methods that suit the case: the rows of the {@link #table}. */
    public List<Trial> tried() {
        return trials.stream()
                .filter(trial -> trial.status() != Trial.Status.UNSUITED)
                .toList();
    }

    private static ToDoubleFunction<Trial> scored(Truth truth, ToDoubleFunction<Truth.Score> figure) {
        return trial -> trial.score(truth).map(figure::applyAsDouble).orElse(Double.NaN);
    }

    private static Table.Column column(String name, String unit, List<Trial> rows, ToDoubleFunction<Trial> figure) {
        return new Table.Column(name, unit, rows.stream().mapToDouble(figure).toArray());
    }
}
