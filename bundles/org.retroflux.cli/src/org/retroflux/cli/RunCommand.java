package org.retroflux.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.FileNames;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.UserFiles;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/**
 * What "solve", "compare" and "simulate" share: every load case is computed before any is written, so that one that fails leaves
 * all earlier results as they were.
 *
 * @param <T> what a run gives
 */
abstract class RunCommand<T> implements Runnable {
    @ParentCommand
    Main main;

    @Mixin
    CaseOptions options;

    @Parameters(paramLabel = "CASE", description = "A case file, or example:NAME.")
    private String caseName;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write. By default it is named after the case and lies beside it.")
    private String out;

    @CommandLine.Option(
            names = {"-q", "--quiet"},
            description = "Prints only warnings and errors.")
    private boolean quiet;

    private final String folderEnding;
    private final String mainTable;
    private final String page;

    RunCommand(String folderEnding, String mainTable, String page) {
        this.page = page;
        this.folderEnding = folderEnding;
        this.mainTable = mainTable;
    }

    abstract T compute(CaseFile file, Progress progress);

    abstract void write(String title, T outcome, Path folder, Progress progress);

    abstract void summarise(T outcome, Summary summary);

    abstract List<Warning> warnings(T outcome);

    @Override
    public final void run() {
        List<CaseOptions.Job> jobs = options.jobs(caseName, mainTable.equals(ResultFolder.FIT));
        jobs.forEach(job -> job.file().validate());
        Path top = out == null ? defaultFolder(caseName, folderEnding) : UserFiles.path(out);
        FileNames names = new FileNames();
        List<Path> folders = jobs.stream()
                .map(job -> job.loadCase()
                        .map(name -> top.resolve(names.claim(name, "")))
                        .orElse(top))
                .toList();
        folders.forEach(folder -> ResultFolder.checkWritable(folder, mainTable));
        List<T> outcomes = new ArrayList<>();
        try (ProgressDisplay progress = new ProgressDisplay(main, quiet)) {
            jobs.forEach(job -> outcomes.add(compute(job.file(), progress)));
            progress.report("Writing", 1);
            main.interruption.protect(() -> {
                for (int i = 0; i < jobs.size(); i++) {
                    // Once one load case is written, the others follow it whatever is pressed.
                    write(jobs.get(i).title(), outcomes.get(i), folders.get(i), i == 0 ? progress : Progress.NONE);
                }
            });
        }
        for (int i = 0; i < jobs.size(); i++) {
            print(jobs.get(i), outcomes.get(i), folders.get(i));
        }
    }

    private void print(CaseOptions.Job job, T outcome, Path folder) {
        if (quiet) {
            new Summary(main.err).warnings(warnings(outcome));
            return;
        }
        Summary summary = new Summary(main.out);
        main.out.println(job.title());
        summarise(outcome, summary);
        summary.warnings(warnings(outcome));
        main.out.println("");
        main.out.println("Written to " + folder + "; start with " + folder.resolve(page));
        if (job.loadCase().isPresent()) {
            main.out.println("");
        }
    }

    static Path defaultFolder(String caseName, String folderEnding) {
        if (caseName.startsWith(Examples.PREFIX)) {
            return Path.of(caseName.substring(Examples.PREFIX.length()) + folderEnding);
        }
        Path file = UserFiles.path(caseName);
        return file.resolveSibling(file.getFileName().toString().replaceFirst("(?i)\\.rfx$", "") + folderEnding);
    }
}
