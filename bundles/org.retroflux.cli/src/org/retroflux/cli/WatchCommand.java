package org.retroflux.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.io.records.ArrivingLines;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.studies.live.GrowingTables;
import org.retroflux.studies.live.Watch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux watch}. */
@Command(
        name = "watch",
        description = "Follows a growing record, and writes the estimate a fixed lag behind it.",
        abbreviateSynopsis = true)
final class WatchCommand implements Runnable {
    private static final String STANDARD_STREAM = "-";

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "CASE", description = "A case file, or example:NAME.")
    private String caseName;

    @CommandLine.Option(
            names = "--data",
            paramLabel = "FILE",
            description = "The file that the logger writes, or - for standard input. By default, the case's record.")
    private String data;

    @CommandLine.Option(
            names = "--lag",
            paramLabel = "SECONDS",
            description = "How long an estimate waits for later readings. By default, until its band hardly narrows.")
    private Double lag;

    @CommandLine.Option(names = "--tune", paramLabel = "ROWS", description = "Tunes the prior on so many first rows.")
    private Integer tuningRows;

    @CommandLine.Option(
            names = "--tune-on",
            paramLabel = "FILE",
            description = "Tunes the prior on the record of an earlier test instead.")
    private String earlier;

    @CommandLine.Option(
            names = "--idle",
            paramLabel = "SECONDS",
            description = "Ends once the file has not grown for so long. By default it goes on until Ctrl-C.")
    private Double idle;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write, or - for the first unknown's table on standard output.")
    private String out;

    @CommandLine.Option(
            names = {"-q", "--quiet"},
            description = "Prints only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        Watch.Settings settings = settings();
        CaseFile file = new CaseOptions().single(caseName);
        Optional<Path> folder = STANDARD_STREAM.equals(out)
                ? Optional.empty()
                : Optional.of(out == null ? RunCommand.defaultFolder(caseName, "-live") : UserFiles.path(out));
        Display display = new Display(folder.map(GrowingTables::new));
        // Ctrl-C waits for the estimates that are still within the lag.
        main.interruption.protect(() -> {
            try (ProgressDisplay progress = new ProgressDisplay(main, quiet);
                    ArrivingLines lines = lines(file, progress)) {
                long rows = Watch.run(file, lines, settings, display, progress);
                say(rows + " rows followed"
                        + folder.map(written -> "; written to " + written).orElse(""));
            }
        });
    }

    private Watch.Settings settings() {
        requireSeconds("--lag", lag);
        requireSeconds("--idle", idle);
        if (tuningRows != null && earlier != null) {
            throw new InputException("--tune", "--tune-on tunes on a whole record", "Give only one of the two.");
        }
        if (tuningRows != null && tuningRows < Watch.FEWEST_ROWS) {
            throw new InputException("--tune", "it is " + tuningRows, "Give at least " + Watch.FEWEST_ROWS + " rows.");
        }
        return new Watch.Settings(
                lag == null ? OptionalDouble.empty() : OptionalDouble.of(lag),
                tuningRows == null ? OptionalInt.empty() : OptionalInt.of(tuningRows),
                Optional.ofNullable(earlier).map(name -> CaseOptions.existing("--tune-on", name)));
    }

    private static void requireSeconds(String option, Double seconds) {
        if (seconds != null && !(seconds >= 0 && Double.isFinite(seconds))) {
            throw new InputException(option, "it is " + seconds, "Give a time of 0 or more, in s.");
        }
    }

    private ArrivingLines lines(CaseFile file, Progress progress) {
        if (STANDARD_STREAM.equals(data)) {
            return ArrivingLines.of("Standard input", System.in, progress);
        }
        if (data == null && file.root().getRecords().isEmpty()) {
            throw new InputException(caseName, "the case has no record to follow", "Give one with --data.");
        }
        Path record =
                data == null ? file.resolve(file.root().getRecords().getFirst()) : CaseOptions.existing("--data", data);
        return ArrivingLines.of(
                record, Duration.ofMillis(idle == null ? Long.MAX_VALUE : Math.round(1000 * idle)), progress);
    }

    private void say(String line) {
        if (!quiet) {
            main.err.println(line);
        }
    }

    /** Tables go to the folder or to standard output, and all else to standard error. */
    private final class Display implements Watch.Listener {
        private final Optional<GrowingTables> tables;
        private boolean begun;

        Display(Optional<GrowingTables> tables) {
            this.tables = tables;
        }

        @Override
        public void started(List<Fact> chosen) {
            say("Following: "
                    + chosen.stream()
                            .map(fact -> fact.name() + " " + fact.text())
                            .collect(Collectors.joining(", ")));
        }

        @Override
        public void estimated(List<Dataset> stretch) {
            tables.ifPresentOrElse(
                    files -> files.append(stretch),
                    () -> GrowingTables.text(stretch.getFirst(), !begun).lines().forEach(main.out::println));
            begun = true;
            if (!quiet
                    && main.err.isInteractive()
                    && tables.isPresent()
                    && stretch.getFirst() instanceof History history) {
                int last = history.times().length - 1;
                Band band = history.values();
                main.err.status(Numbers.format(history.times()[last], 7) + " s: "
                        + Numbers.format(band.estimate()[last], 4) + " ± "
                        + Numbers.format((band.upper()[last] - band.lower()[last]) / 2, 2) + " "
                        + history.measure().unit());
            }
        }

        @Override
        public void warn(Warning warning) {
            new Summary(main.err).warnings(List.of(warning));
        }
    }
}
