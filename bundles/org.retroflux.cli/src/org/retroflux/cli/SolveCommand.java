package org.retroflux.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.ResultFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code retroflux solve}. */
@Command(name = "solve", description = "Estimates the unknowns of a case from its record.", abbreviateSynopsis = true)
final class SolveCommand extends RunCommand<Result> {
    @CommandLine.Option(
            names = "--method",
            paramLabel = "ID",
            description = "Takes this method in place of the case's.")
    private String method;

    SolveCommand() {
        super("-results", ResultFolder.FIT, ResultFolder.REPORT);
    }

    @Override
    Result compute(CaseFile file, Progress progress) {
        Plan plan = Plan.of(file, Optional.ofNullable(method), options.methodOptions());
        return Examples.relabel(Retroflux.solve(file, plan, progress));
    }

    @Override
    void write(String title, Result result, Path folder, Progress progress) {
        ResultFolder.write(result, folder, progress);
    }

    @Override
    void summarise(Result result, Summary summary) {
        summary.method(result);
        summary.findings(result.datasets());
        summary.fits(result.pooledFits());
    }

    @Override
    List<Warning> warnings(Result result) {
        return result.warnings();
    }
}
