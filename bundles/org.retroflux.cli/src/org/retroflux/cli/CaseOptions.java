package org.retroflux.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Studies;
import picocli.CommandLine;

/** The options that change a case for one run, without touching its file. */
final class CaseOptions {
    @CommandLine.Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Reads this record in place of the case's. Repeat it for several files.")
    private List<String> data = new ArrayList<>();

    @CommandLine.Option(names = "--mesh", paramLabel = "FILE", description = "Takes this Gmsh file as the body.")
    private String mesh;

    @CommandLine.Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Sets an option of the method or, if NAME has a dot, a value of the case: front.flux=5000, "
                    + "study.endTime=30, record.dateOrder=dmy. An empty VALUE removes it from the case.")
    private List<String> settings = new ArrayList<>();

    @CommandLine.Option(
            names = "--load-case",
            paramLabel = "NAME",
            description = "Takes this load case only. By default, all: together or each in turn, as the study says.")
    private String loadCase;

    /**
     * A case as it is to be run.
     *
     * @param loadCase its name if this is one of the load cases that are taken in turn
     */
    record Job(CaseFile file, Optional<String> loadCase) {
        String title() {
            String title = Objects.requireNonNullElse(file.root().getTitle(), "");
            return (title.isBlank() ? Examples.relabel(file.path().toString()) : title)
                    + loadCase.map(name -> ", load case " + name).orElse("");
        }
    }

    /** Opens the case and applies the options: one job, or one for each load case unless they are estimated together. */
    List<Job> jobs(String caseName, boolean estimating) {
        CaseFile file = Examples.open(caseName);
        if (loadCase != null) {
            return List.of(new Job(edit(file.withLoadCase(loadCase)), Optional.empty()));
        }
        List<String> names = file.loadCaseNames();
        if (names.isEmpty()) {
            return List.of(new Job(edit(file), Optional.empty()));
        }
        if (hasData() && names.size() > 1) {
            throw new InputException(
                    caseName + ", --data",
                    "the case has several load cases, and the record can belong to only one",
                    "Add --load-case with one of " + String.join(", ", names) + ".");
        }
        if (estimating
                && file.hasUnknown()
                && !hasData()
                && Studies.isTogether(edit(file).root())) {
            return List.of(new Job(edit(file), Optional.empty()));
        }
        return names.stream()
                .map(name -> new Job(edit(file.withLoadCase(name)), Optional.of(name)))
                .toList();
    }

    /** The case, for a command that cannot take load cases in turn. */
    CaseFile single(String caseName) {
        List<Job> jobs = jobs(caseName, true);
        if (jobs.size() > 1) {
            throw new InputException(
                    caseName, "the case has several load cases, and this command takes one", "Add --load-case NAME.");
        }
        return jobs.getFirst().file();
    }

    boolean hasData() {
        return !data.isEmpty();
    }

    boolean changesAnything() {
        return hasData() || mesh != null || loadCase != null || !settings.isEmpty();
    }

    /** The settings that are options of the method, by name. */
    Map<String, String> methodOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        forEachMethodOption(options::put);
        return options;
    }

    /** Refuses options of a method where none will run. */
    void requireNoMethodOptions() {
        forEachMethodOption((name, value) -> {
            throw new InputException(
                    "--set " + name,
                    "a name without a dot is an option of an inverse method, and none is run",
                    "Remove it, or name a value of the case, such as front.flux or study.endTime.");
        });
    }

    private CaseFile edit(CaseFile original) {
        CaseFile file = mesh == null ? original : original.withMesh(existing("--mesh", mesh));
        if (hasData()) {
            file = withData(
                    file, data.stream().map(name -> existing("--data", name)).toList());
        }
        for (String setting : settings) {
            if (isOfCase(setting)) {
                file = file.with(name(setting), value(setting));
            }
        }
        return file;
    }

    /** What the case says of its logger's layout and units does not hold for a record that "simulate" wrote. */
    private static CaseFile withData(CaseFile file, List<Path> records) {
        boolean simulated = records.stream().allMatch(ResultFolder::isSimulatedRecord);
        return (simulated ? file.withRecords(List.of()) : file).withRecords(records);
    }

    static Path existing(String option, String name) {
        Path file = UserFiles.path(name);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    name + ", given with " + option,
                    Files.exists(file) ? "it is not a file" : "the file does not exist",
                    "Check the path and its spelling.");
        }
        return file;
    }

    private void forEachMethodOption(BiConsumer<String, String> action) {
        settings.stream()
                .filter(setting -> !isOfCase(setting))
                .forEach(setting -> action.accept(name(setting), value(setting)));
    }

    private static boolean isOfCase(String setting) {
        return name(setting).contains(".");
    }

    private static String name(String setting) {
        if (setting.indexOf('=') < 1) {
            throw new InputException(
                    "--set " + Numbers.excerpt(setting),
                    "it is not of the form NAME=VALUE",
                    "Write it as in --set study.endTime=30.");
        }
        return setting.substring(0, setting.indexOf('=')).strip();
    }

    private static String value(String setting) {
        return setting.substring(setting.indexOf('=') + 1);
    }
}
