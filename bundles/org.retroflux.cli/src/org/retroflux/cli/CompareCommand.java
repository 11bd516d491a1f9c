package org.retroflux.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Trial;
import org.retroflux.core.run.Truth;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.report.ComparisonReport;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.Csv;
import org.retroflux.io.results.FileNames;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.Sheet;
import org.retroflux.io.results.UserFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code retroflux compare}. */
@Command(
        name = "compare",
        description = "Runs every method that suits a case, and tabulates and overlays them.",
        abbreviateSynopsis = true)
final class CompareCommand extends RunCommand<Comparison> {
    private static final String TABLE = "comparison.csv";
    private static final String PAGE = "comparison.html";

    @CommandLine.Option(
            names = "--method",
            paramLabel = "ID",
            split = ",",
            description = "Takes only these methods. By default, all that suit.")
    private List<String> methods = new ArrayList<>();

    @CommandLine.Option(
            names = "--truth",
            paramLabel = "FILE",
            description =
                    "Scores the estimates against a table of true values, or the folder of a simulation. Repeat it for several.")
    private List<String> truthFiles = new ArrayList<>();

    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stops a method after so long. By default 120.")
    private double limit = Comparison.DEFAULT_LIMIT.toSeconds();

    CompareCommand() {
        super("-comparison", ResultFolder.FIT, PAGE);
    }

    @Override
    Comparison compute(CaseFile file, Progress progress) {
        if (!(limit > 0)) {
            throw new InputException(
                    "--time-limit", "it is not above 0", "Give the seconds that each method may take.");
        }
        List<Plan> plans = Comparison.plans(file, methods, options.methodOptions());
        List<Truth> truths =
                truthFiles.stream().flatMap(name -> truths(file, name).stream()).toList();
        Comparison comparison =
                Comparison.run(file, plans, truths, Duration.ofMillis((long) Math.ceil(1e3 * limit)), progress);
        if (comparison.results().isEmpty()) {
            if (comparison.tried().isEmpty()) {
                throw new InputException(
                        file.path().toString(),
                        "no method suits the case: " + remarks(comparison.trials(), "; "),
                        "Change the case, or compare other methods.");
            }
            throw new SolverException("No method gave a result. " + remarks(comparison.tried(), " "));
        }
        return comparison;
    }

    private static String remarks(List<Trial> trials, String separator) {
        return trials.stream()
                .map(trial -> trial.method().id() + ": " + trial.remark())
                .collect(Collectors.joining(separator));
    }

    private static List<Truth> truths(CaseFile file, String name) {
        Path path = UserFiles.path(name);
        return Files.isDirectory(path)
                ? Truth.of(ResultFolder.readSimulation(path).datasets())
                : Truth.read(file, CaseOptions.existing("--truth", name));
    }

    @Override
    void write(String title, Comparison comparison, Path folder, Progress progress) {
        FileNames names = new FileNames();
        for (Result result : comparison.results()) {
            ResultFolder.write(
                    Examples.relabel(result),
                    folder.resolve(names.claim(result.method().id(), "")),
                    Progress.NONE);
        }
        Table table = comparison.table();
        List<Table.Column> columns = table.columns().stream()
                .map(column ->
                        new Table.Column(column.name() + " (" + column.unit() + ")", column.unit(), column.values()))
                .toList();
        UserFiles.write(folder.resolve(TABLE), output -> Csv.write(new Sheet(table.rowNames(), columns), output));
        UserFiles.write(folder.resolve(PAGE), Content.of(ComparisonReport.html(title, comparison)));
    }

    @Override
    void summarise(Comparison comparison, Summary summary) {
        List<List<String>> rows = new ArrayList<>(List.of(ComparisonReport.headings(comparison)));
        rows.addAll(ComparisonReport.rows(comparison));
        summary.wideTable(rows);
        int unsuited = comparison.trials().size() - comparison.tried().size();
        if (unsuited > 0) {
            main.out.println("");
            main.out.println("Methods that do not suit the case: " + unsuited + ". The page says why.");
        }
    }

    @Override
    List<Warning> warnings(Comparison comparison) {
        List<Warning> warnings = new ArrayList<>();
        comparison.tried().stream()
                .filter(trial -> trial.result().isEmpty())
                .forEach(trial -> warnings.add(
                        new Warning("no-result", trial.method().id() + " gave no result. " + trial.remark())));
        if (!truthFiles.isEmpty()
                && comparison.trials().stream().allMatch(trial -> trial.scores().isEmpty())) {
            warnings.add(
                    new Warning(
                            "truth-unused",
                            "The truth matches no estimate. Check that it has the times and the coordinates that the results have."));
        }
        return warnings;
    }
}
