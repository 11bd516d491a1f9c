package org.retroflux.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.results.UserFiles;
import org.retroflux.studies.batch.Batch;
import org.retroflux.studies.batch.Outcome;
import org.retroflux.studies.batch.Slurm;
import org.retroflux.studies.batch.Sweep;
import org.retroflux.studies.batch.Task;
import org.retroflux.studies.batch.Tasks;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux batch}. */
@Command(
        name = "batch",
        description = "Runs a case on many records, over a sweep of values, or with its tolerances drawn.",
        abbreviateSynopsis = true)
final class BatchCommand implements Runnable {
    private static final int MAX_LISTED = 10;

    @ParentCommand
    private Main main;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CaseOptions options;

    @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or example:NAME.")
    private String caseName;

    @Parameters(index = "1..*", paramLabel = "RECORD", description = "Files, or folders of them; a run for each.")
    private List<String> records = new ArrayList<>();

    @CommandLine.Option(
            names = "--sweep",
            paramLabel = "NAME=VALUES",
            description =
                    "A run for each value of a setting: TC1.depth=0.001,0.002 or \"steel.conductivity=12 to 18 by 1\". Repeat it for every combination.")
    private List<String> sweeps = new ArrayList<>();

    @CommandLine.Option(
            names = "--draws",
            paramLabel = "N",
            description = "So many runs with the case's tolerances drawn at random.")
    private int draws;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "ID",
            description = "Takes this method in place of the case's.")
    private String method;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write. By default it is named after the case and lies beside it.")
    private String out;

    @CommandLine.Option(
            names = "--jobs",
            paramLabel = "N",
            description = "So many runs at a time. By default, one for each core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @CommandLine.Option(names = "--slurm", description = "Submits the runs as a Slurm job array, and waits for it.")
    private boolean slurm;

    @CommandLine.Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Passes an option on: --sbatch=--time=10. Repeat it for several.")
    private List<String> sbatch = new ArrayList<>();

    /** What an element of the job array is started with. */
    @CommandLine.Option(names = "--tasks", split = ",", hidden = true)
    private List<Integer> numbers = new ArrayList<>();

    @Override
    public void run() {
        if (jobs < 1) {
            throw new InputException("--jobs", "it is below 1", "Give the number of runs at a time.");
        }
        CaseFile file = options.single(caseName);
        Path folder = out == null ? RunCommand.defaultFolder(caseName, "-batch") : UserFiles.path(out);
        List<Task> tasks = Tasks.of(
                file,
                records.stream().flatMap(BatchCommand::files).toList(),
                sweeps.stream().map(Sweep::parse).toList(),
                draws);
        Batch batch = new Batch(file, Optional.ofNullable(method), options.methodOptions(), tasks, folder);
        List<Task> wanted = numbers.isEmpty()
                ? batch.pending()
                : numbers.stream().map(tasks::get).toList();
        try (ProgressDisplay progress = new ProgressDisplay(main, false)) {
            main.interruption.protect(() -> {
                if (slurm && numbers.isEmpty() && !wanted.isEmpty()) {
                    Slurm.run(batch, wanted, ownCommand(), sbatch, progress);
                } else {
                    batch.run(wanted, jobs, progress);
                }
            });
        }
        if (numbers.isEmpty()) {
            report(tasks, batch.gather(), tasks.size() - wanted.size(), folder);
        }
    }

    private static Stream<Path> files(String name) {
        Path path = UserFiles.path(name);
        if (!Files.isDirectory(path)) {
            return Stream.of(CaseOptions.existing("batch", name));
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> found = files.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().matches("(?i)\\..*|.*\\.rfx"))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        name, "the folder holds no record", "Name the folder that holds the files themselves.");
            }
            return found.stream();
        } catch (IOException e) {
            throw new InputException(name, "the folder cannot be read", "Check its permissions.");
        }
    }

    /** This very command, for this very Java. */
    private List<String> ownCommand() {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=70",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(spec.commandLine().getParent().getParseResult().originalArgs());
        command.add("--tasks");
        return command;
    }

    private void report(List<Task> tasks, List<Outcome> outcomes, int earlier, Path folder) {
        int[] undone = IntStream.range(0, tasks.size())
                .filter(i -> outcomes.get(i).status() != Outcome.Status.DONE)
                .toArray();
        main.out.println((tasks.size() - undone.length) + " of " + tasks.size() + " runs are done"
                + (earlier > 0 ? ", " + earlier + " of them from before" : "") + ". The table is "
                + folder.resolve(Batch.TABLE));
        Arrays.stream(undone)
                .limit(MAX_LISTED)
                .forEach(i -> main.err.println(
                        tasks.get(i).name() + ": " + outcomes.get(i).remark()));
        if (undone.length > 0) {
            throw new SolverException(undone.length + " of " + tasks.size()
                    + " runs gave no result. The same command tries those again.");
        }
    }
}
