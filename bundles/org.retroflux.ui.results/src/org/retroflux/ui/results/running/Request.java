package org.retroflux.ui.results.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.core.run.Trial;
import org.retroflux.core.run.Truth;
import org.retroflux.model.MethodOption;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Studies;
import org.retroflux.studies.design.Forecast;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Outcome;

/**
 * A run that is asked for.
 *
 * @param work may throw whatever {@link Retroflux} throws
 */
public record Request(String name, Path caseFile, Function<Progress, Outcome> work) {
    /** Solves the case, or each of its load cases unless they count together. */
    public static List<Request> solve(CaseFile file) {
        return each(file, Studies.isTogether(file.root()) ? List.of() : file.loadCaseNames(), Request::solved);
    }

    /**
     * Simulates the case, or each of its load cases.
     *
     * @param noise the standard deviation to add, in K
     */
    public static List<Request> simulate(CaseFile file, double noise, long seed) {
        return each(
                file,
                file.loadCaseNames(),
                (plain, progress) -> new Outcome.Simulated(Retroflux.simulate(plain, noise, seed, progress)));
    }

    /**
     * Solves the case with one method of a comparison. The result gains a table of one row: how the method did.
     *
     * @param truths to score the estimate against; may be none
     */
    static Request trial(CaseFile file, Plan plan, List<Truth> truths) {
        return new Request(plan.method().info().id() + ": " + title(file), file.path(), progress -> {
            Comparison comparison = Comparison.run(file, List.of(plan), truths, Comparison.DEFAULT_LIMIT, progress);
            Trial trial = comparison.trials().getFirst();
            Result result = trial.result().orElseThrow(() -> new SolverException(trial.remark()));
            return new Outcome.Solved(new Result(
                    result.method(),
                    Stream.concat(result.datasets().stream(), Stream.of(comparison.table()))
                            .toList(),
                    result.times(),
                    result.fits(),
                    result.chosen(),
                    result.diagnostics(),
                    result.stop(),
                    result.warnings(),
                    result.provenance()));
        });
    }

    /** Carries out the design of a planned test: a twin experiment, after placing the sensors if it asks for that. */
    static Request design(CaseFile file) {
        return new Request(
                "Design: " + title(file),
                file.path(),
                progress -> new Outcome.Solved(Forecast.of(file, Plan.of(file, Optional.empty(), Map.of()), 1, progress)
                        .result()));
    }

    /** Solves the case of an earlier run with one option of its method changed. */
    public static Request solveAgain(OpenRun earlier, String option, double value) {
        CaseFile file =
                earlier.caseFile().with("study.method", earlier.outcome().method());
        Study study = file.root().getStudy();
        MethodOption setting = RfxFactory.eINSTANCE.createMethodOption();
        setting.setName(option);
        setting.setValue(Numbers.format(value));
        study.getOptions().removeIf(other -> option.equals(other.getName()));
        study.getOptions().add(setting);
        String name = option + " " + Numbers.format(value, 3) + ", from run "
                + earlier.run().number();
        return new Request(name, file.path(), progress -> solved(file, progress));
    }

    private static Outcome solved(CaseFile file, Progress progress) {
        return new Outcome.Solved(Retroflux.solve(file, progress));
    }

    private static String title(CaseFile file) {
        return Optional.ofNullable(file.root().getTitle())
                .filter(given -> !given.isBlank())
                .orElse(file.path().getFileName().toString());
    }

    private static List<Request> each(CaseFile file, List<String> loads, BiFunction<CaseFile, Progress, Outcome> work) {
        String title = title(file);
        if (loads.isEmpty()) {
            return List.of(new Request(title, file.path(), progress -> work.apply(file, progress)));
        }
        return loads.stream()
                .map(load -> new Request(
                        load + ": " + title, file.path(), progress -> work.apply(file.withLoadCase(load), progress)))
                .toList();
    }
}
