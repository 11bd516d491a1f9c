package org.retroflux.io.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.Case;
import org.retroflux.model.file.CaseResource;

/** Lists, copies and opens the shipped examples. */
public final class Examples {
    /** What marks the name of a case as that of an example. */
    public static final String PREFIX = "example:";

    static final String CASE_FILE = "case.rfx";

    private Examples() {}

    /** The examples, by name. */
    public static List<Example> list() {
        SortedMap<String, URL> files = shipped();
        return names(files).stream()
                .map(name -> describe(name, files.get(name + "/" + CASE_FILE)))
                .toList();
    }

    /** The examples of each job that has any. */
    public static Map<Job, List<Example>> byJob() {
        return list().stream().collect(Collectors.groupingBy(Example::job, TreeMap::new, Collectors.toList()));
    }

    /**
     * Opens a case as a user names it.
     *
     * @param name a path, or {@code example:NAME}, which is unpacked in a folder of this process's own
     * @throws InputException if there is no such case
     */
    public static CaseFile open(String name) {
        return CaseFile.open(
                name.startsWith(PREFIX) ? Unpacked.caseFile(name.substring(PREFIX.length())) : UserFiles.path(name));
    }

    /**
     * Copies an example's files into a folder, which is made if need be.
     *
     * @return the case file
     * @throws InputException if there is no such example, or one of its files is there already; nothing is then copied
     */
    public static Path copy(String name, Path folder) {
        Map<Path, URL> copies = new LinkedHashMap<>();
        filesOf(name).forEach((file, source) -> copies.put(folder.resolve(file), source));
        for (Path target : copies.keySet()) {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        target.toString(), "the file exists, and would be overwritten", "Choose another folder.");
            }
        }
        List<Path> begun = new ArrayList<>();
        try {
            for (Map.Entry<Path, URL> copy : copies.entrySet()) {
                UserFiles.createFolder(copy.getKey().toAbsolutePath().getParent());
                try (InputStream content = copy.getValue().openStream();
                        OutputStream target = Files.newOutputStream(copy.getKey(), StandardOpenOption.CREATE_NEW)) {
                    begun.add(copy.getKey());
                    content.transferTo(target);
                }
            }
        } catch (IOException e) {
            begun.forEach(file -> file.toFile().delete());
            throw UserFiles.unwritable(folder, e);
        }
        return folder.resolve(CASE_FILE);
    }

    /** The text with {@code example:NAME} in place of the folder that an example was unpacked in. */
    public static String relabel(String text) {
        return Unpacked.relabel(text);
    }

    /** The result with its warnings and provenance relabelled. */
    public static Result relabel(Result result) {
        return new Result(
                result.method(),
                result.datasets(),
                result.times(),
                result.fits(),
                result.chosen(),
                result.diagnostics(),
                result.stop(),
                relabel(result.warnings()),
                relabel(result.provenance()));
    }

    /** The simulation with its warnings and provenance relabelled. */
    public static Simulation relabel(Simulation simulation) {
        return new Simulation(
                simulation.times(),
                simulation.columns(),
                simulation.datasets(),
                simulation.chosen(),
                relabel(simulation.warnings()),
                relabel(simulation.provenance()));
    }

    private static List<Warning> relabel(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> new Warning(warning.code(), relabel(warning.message())))
                .toList();
    }

    private static Provenance relabel(Provenance provenance) {
        return new Provenance(
                provenance.version(),
                provenance.caseText(),
                provenance.inputs().stream()
                        .map(input -> new Provenance.Input(relabel(input.file()), input.sha256(), input.account()))
                        .toList());
    }

    /** The files of one example, by their paths within it. */
    static Map<String, URL> filesOf(String name) {
        SortedMap<String, URL> all = shipped();
        List<String> names = names(all);
        if (!names.contains(name)) {
            throw new InputException(
                    PREFIX + name, "there is no such example", "Use one of " + String.join(", ", names) + ".");
        }
        Map<String, URL> own = new LinkedHashMap<>();
        all.forEach((file, source) -> {
            if (file.startsWith(name + "/")) {
                own.put(file.substring(name.length() + 1), source);
            }
        });
        return own;
    }

    private static List<String> names(SortedMap<String, URL> files) {
        return files.keySet().stream()
                .map(file -> file.split("/"))
                .filter(parts -> parts.length == 2 && parts[1].equals(CASE_FILE))
                .map(parts -> parts[0])
                .toList();
    }

    private static Example describe(String name, URL caseFile) {
        try (InputStream content = caseFile.openStream()) {
            Case root = CaseResource.read(content);
            return new Example(
                    name,
                    Objects.requireNonNullElse(root.getTitle(), name),
                    Objects.requireNonNullElse(root.getNotes(), ""),
                    Job.of(root));
        } catch (IOException e) {
            throw new UncheckedIOException("The example " + name + " is damaged", e);
        }
    }

    private static SortedMap<String, URL> shipped() {
        try {
            return ShippedFiles.find();
        } catch (IOException e) {
            throw new UncheckedIOException("The examples cannot be read", e);
        }
    }
}
