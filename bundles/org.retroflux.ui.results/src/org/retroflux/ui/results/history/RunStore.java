package org.retroflux.ui.results.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.io.results.UserFiles;

/**
 * The history on disk: for each run a folder of its number, with a result folder and a label in it. The label is
 * written last and deleted first, so a run that a crash cut short is never listed. Faults are {@link InputException}s.
 */
public final class RunStore {
    private static final String LABEL = "run.properties";

    private final Path folder;

    public RunStore(Path folder) {
        this.folder = folder;
    }

    /** The runs, oldest first. One whose label is damaged is logged and left where it is. */
    public List<Run> list() {
        return numbers()
                .filter(number -> Files.exists(label(number)))
                .boxed()
                .flatMap(number -> readLabel(number).stream())
                .toList();
    }

    /** The highest number that has a folder, or 0. */
    public int lastNumber() {
        return numbers().max().orElse(0);
    }

    public void add(Run run, Outcome outcome) {
        outcome.write(result(run), Progress.NONE);
        relabel(run);
    }

    public Outcome read(Run run) {
        return Outcome.read(result(run));
    }

    public void relabel(Run run) {
        Properties label = new Properties();
        label.setProperty("name", run.name());
        label.setProperty("case", run.caseFile().toString());
        label.setProperty("method", run.method());
        label.setProperty("finished", run.finished().toString());
        label.setProperty("warnings", Integer.toString(run.warnings()));
        UserFiles.write(label(run.number()), output -> label.store(output, null));
    }

    public void remove(Run run) {
        Path own = label(run.number()).getParent();
        if (!Files.exists(own)) {
            return;
        }
        try (Stream<Path> files = Files.walk(own)) {
            List<Path> deepestFirst = files.toList().reversed();
            Files.deleteIfExists(label(run.number()));
            for (Path file : deepestFirst) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw UserFiles.unwritable(own, e);
        }
    }

    private IntStream numbers() {
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        return Arrays.stream(names)
                .filter(name -> name.matches("[1-9]\\d{0,8}"))
                .mapToInt(Integer::parseInt)
                .sorted();
    }

    private Optional<Run> readLabel(int number) {
        try (InputStream input = Files.newInputStream(label(number))) {
            Properties label = new Properties();
            label.load(input);
            return Optional.of(new Run(
                    number,
                    label.getProperty("name", ""),
                    Path.of(label.getProperty("case", "")),
                    label.getProperty("method", ""),
                    Instant.parse(label.getProperty("finished", "")),
                    Integer.parseInt(label.getProperty("warnings", ""))));
        } catch (IOException | IllegalArgumentException | DateTimeParseException e) {
            ILog.get().warn(label(number) + " is damaged, so its run is not listed", e);
            return Optional.empty();
        }
    }

    private Path label(int number) {
        return folder.resolve(Integer.toString(number)).resolve(LABEL);
    }

    private Path result(Run run) {
        return label(run.number()).resolveSibling("result");
    }
}
