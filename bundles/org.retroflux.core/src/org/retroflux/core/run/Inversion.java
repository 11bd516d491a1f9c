package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;

/** Runs a method on a problem, and judges its estimate by the same standards as any other's. */
final class Inversion {
    private Inversion() {}

    static Result run(Problem problem, Plan asked, Progress progress) {
        InverseProblem inverse = Retroflux.inverseProblem(problem);
        Plan plan = asked.resolved(inverse);
        InverseMethod solver = plan.method().solver();
        MethodInfo info = plan.method().info();
        plan.requireSuited(problem.file(), inverse);
        Provenance provenance = Sources.of(problem);
        Estimate estimate = solver.solve(inverse, plan.options(), progress);
        if (Budget.isWanted(problem) && estimate.stop() != StopReason.CANCELLED) {
            estimate = Budget.of(inverse, plan, estimate, progress);
        }

        List<Warning> warnings = new ArrayList<>(problem.warnings());
        warnings.addAll(estimate.warnings());
        if (estimate.stop() != StopReason.CONVERGED) {
            warnings.add(unfinished(estimate.stop()));
        }
        List<SensorFit> fits = new ArrayList<>();
        for (Problem part : problem.loadCases()) {
            fits.addAll(new Fits(part, estimate, fits.size()).check(warnings));
        }
        List<Dataset> datasets = new ArrayList<>(estimate.datasets());
        datasets.addAll(inverse.model().derived(estimate.datasets()));
        if (inverse.model() instanceof FittedModel fitted) {
            datasets.replaceAll(fitted::presented);
        }
        progress.report("Done", 1);
        return new Result(
                info,
                Presentation.of(problem, datasets),
                problem.readings().times(),
                List.copyOf(fits),
                Presentation.chosen(problem, estimate.chosen()),
                estimate.diagnostics(),
                estimate.stop(),
                List.copyOf(warnings),
                provenance);
    }

    private static Warning unfinished(StopReason stop) {
        return stop == StopReason.CANCELLED
                ? new Warning("cancelled", "The run was cancelled, so this is an unfinished estimate.")
                : new Warning(
                        "not-converged",
                        "The iteration did not converge, so this is its last estimate. Check the fit; a guess or "
                                + "bounds for the unknown may help.");
    }
}
