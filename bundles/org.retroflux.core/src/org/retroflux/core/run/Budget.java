package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Table;
import org.retroflux.model.BudgetKind;
import org.retroflux.model.Study;
import org.retroflux.model.Tolerance;
import org.retroflux.model.query.Adjustments;
import org.retroflux.numerics.statistics.Normal;

/** Carries the tolerances of a case into an estimate, by solving again with other values. See docs/uncertainty.md. */
final class Budget {
    private static final int DEFAULT_DRAWS = 200;

    private final List<Tolerance> tolerances;
    private final Variants variants;
    private final Plan plan;
    private final Estimate nominal;
    private final Progress progress;
    private final AtomicInteger done = new AtomicInteger();
    private final int draws;

    private Budget(Problem problem, Plan plan, Estimate nominal, Progress progress) {
        this.plan = plan;
        this.nominal = nominal;
        this.progress = progress;
        Study study = problem.root().getStudy();
        tolerances = Adjustments.all(problem.stated().root(), Tolerance.class);
        variants = new Variants(problem.stated());
        boolean drawn = study != null && study.getBudget() == BudgetKind.MONTE_CARLO;
        draws = drawn ? Objects.requireNonNullElse(study.getDraws(), DEFAULT_DRAWS) : 0;
    }

    /** Whether the case has tolerances, and wants them counted. */
    static boolean isWanted(Problem problem) {
        Study study = problem.root().getStudy();
        return (study == null || study.getBudget() != BudgetKind.NONE)
                && !Adjustments.all(problem.stated().root(), Tolerance.class).isEmpty();
    }

    /** The estimate with wider bands, and a table of shares for each unknown. */
    static Estimate of(InverseProblem problem, Plan plan, Estimate nominal, Progress progress) {
        Budget budget = new Budget(problem.problem(), plan, nominal, progress);
        try {
            return budget.widen(problem.model());
        } catch (CancellationException cancelled) {
            Warning missing = new Warning("tolerances-left-out", "The band does not allow for the tolerances.");
            return budget.with(nominal.datasets(), List.of(), StopReason.CANCELLED, List.of(missing));
        }
    }

    private Estimate widen(ForwardModel model) {
        List<Shifts> singles = IntStream.range(0, tolerances.size())
                .parallel()
                .mapToObj(this::single)
                .toList();
        List<Warning> warnings = new ArrayList<>();
        Shifts all = draws == 0 ? singles.stream().reduce(Shifts::plus).orElseThrow() : drawn(warnings);
        List<Dataset> datasets = new ArrayList<>();
        List<Dataset> tables = new ArrayList<>();
        for (int i = 0; i < nominal.datasets().size(); i++) {
            Dataset dataset = nominal.datasets().get(i);
            Optional<UnknownQuantity> unknown = model.outputs().stream()
                    .filter(output -> output.block() >= 0
                            && output.subject().equals(dataset.subject())
                            && output.measure().equals(dataset.measure()))
                    .map(output -> model.blocks().get(output.block()).unknown())
                    .findFirst();
            datasets.add(all.widened(i, dataset, unknown));
            if (unknown.isPresent() && dataset.values().size() > 0) {
                tables.add(shares(i, dataset, singles));
            }
        }
        datasets.addAll(tables);
        Fact how = new Fact("tolerances in the band", draws == 0 ? "linearised" : draws + " draws");
        return with(datasets, List.of(how), nominal.stop(), warnings);
    }

    private Estimate with(List<Dataset> datasets, List<Fact> facts, StopReason stop, List<Warning> warnings) {
        return new Estimate(
                datasets,
                nominal.fitted(),
                nominal.noise(),
                Stream.concat(nominal.chosen().stream(), facts.stream()).toList(),
                nominal.diagnostics(),
                stop,
                Stream.concat(nominal.warnings().stream(), warnings.stream()).toList());
    }

    /** One value moved by its deviation: up or, where that is impossible, down. */
    private Shifts single(int moved) {
        try {
            return solve(i -> i == moved ? 1 : 0);
        } catch (InputException | SolverException up) {
            try {
                return solve(i -> i == moved ? -1 : 0);
            } catch (InputException | SolverException down) {
                throw new SolverException(
                        "The case cannot be solved with the " + Adjustments.label(tolerances.get(moved))
                                + " moved by its tolerance either way. Check the tolerance. " + up.getMessage());
            }
        }
    }

    /** A Latin hypercube, so that each value meets all parts of its distribution. */
    private Shifts drawn(List<Warning> warnings) {
        Random random = new Random(1);
        List<List<Double>> deviates = tolerances.stream()
                .map(tolerance -> Normal.strata(draws, random))
                .toList();
        Optional<Shifts> sum = Optional.empty();
        int solved = 0;
        // A few at a time and summed in order: little memory, and the same result on any number of cores.
        int batch = 4 * Runtime.getRuntime().availableProcessors();
        for (int first = 0; first < draws; first += batch) {
            for (Shifts one : IntStream.range(first, Math.min(first + batch, draws))
                    .parallel()
                    .mapToObj(draw -> attempt(i -> deviates.get(i).get(draw)))
                    .flatMap(Optional::stream)
                    .toList()) {
                sum = Optional.of(sum.map(earlier -> earlier.plus(one)).orElse(one));
                solved++;
            }
        }
        if (solved < draws) {
            warnings.add(new Warning(
                    "draws-left-out",
                    (draws - solved) + " of " + draws
                            + " draws made a case that is faulty or has no solution, such as one with a "
                            + "sensor outside the body, and were left out."));
        }
        return sum.orElseThrow(
                        () -> new SolverException("No draw of the tolerances could be solved. Check their sizes."))
                .over(solved);
    }

    private Optional<Shifts> attempt(IntToDoubleFunction deviates) {
        try {
            return Optional.of(solve(deviates));
        } catch (InputException | SolverException impossible) {
            return Optional.empty();
        }
    }

    private Shifts solve(IntToDoubleFunction deviates) {
        progress.report("Solving within the tolerances", done.getAndIncrement() / (1.0 + tolerances.size() + draws));
        Problem problem =
                variants.with(Tolerance.class, (tolerance, i) -> Adjustments.off(tolerance, deviates.applyAsDouble(i)));
        InverseProblem inverse = Retroflux.inverseProblem(problem);
        plan.requireSuited(problem.file(), inverse);
        Estimate other = plan.method().solver().solve(inverse, plan.options(), progress.silent());
        progress.checkCancelled();
        return Shifts.between(nominal.datasets(), other.datasets());
    }

    /** The causes of error, the largest first, with their shares of the mean variance. */
    private Table shares(int index, Dataset dataset, List<Shifts> singles) {
        Map<String, Double> variances = new LinkedHashMap<>();
        Band band = dataset.values();
        if (band.hasLimits()) {
            variances.put(
                    "noise and smoothing",
                    mean(IntStream.range(0, band.size())
                            .mapToDouble(i ->
                                    Math.pow((band.upper()[i] - band.lower()[i]) / (2 * Band.COVERAGE_FACTOR), 2))));
        }
        for (int i = 0; i < singles.size(); i++) {
            variances.merge(
                    Adjustments.label(tolerances.get(i)),
                    mean(Arrays.stream(singles.get(i).squares().get(index))),
                    Double::sum);
        }
        double total =
                variances.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> ranked = variances.keySet().stream()
                .sorted(Comparator.comparing(variances::get).reversed())
                .toList();
        return new Table(
                dataset.subject(),
                dataset.id() + "-budget",
                "Uncertainty budget: " + dataset.measure().label(),
                ranked,
                List.of(
                        new Table.Column(
                                "share",
                                "%",
                                ranked.stream()
                                        .mapToDouble(cause -> 100 * variances.get(cause) / total)
                                        .toArray()),
                        new Table.Column(
                                "standard deviation",
                                dataset.measure().differenceUnit(),
                                ranked.stream()
                                        .mapToDouble(cause -> Math.sqrt(variances.get(cause)))
                                        .toArray())));
    }

    private static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(0);
    }
}
