package org.retroflux.io.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.report.Report;

/**
 * A result or a simulation as a folder of CSV files, a summary and a report. It is written whole or not at all, takes
 * the place of an earlier one, and never touches a file that Retroflux did not write.
 */
public final class ResultFolder {
    public static final String SUMMARY = "summary.json";
    public static final String FIT = "fit.csv";
    public static final String MEASUREMENTS = "measurements.csv";
    public static final String REPORT = "report.html";

    /** The version of the folder's layout. A change that an older reader would misread raises it. */
    static final int FORMAT = 1;

    private ResultFolder() {}

    /**
     * Writes a result.
     *
     * @throws InputException if the folder cannot take it
     * @throws CancellationException if {@code progress} is cancelled; in both cases the folder is as it was
     */
    public static void write(Result result, Path folder, Progress progress) {
        write(result, Map.of(), folder, progress);
    }

    /** The same with further files, by their names. */
    public static void write(Result result, Map<String, Content> more, Path folder, Progress progress) {
        Map<String, Content> files = tables(result.datasets());
        List<String> names = List.copyOf(files.keySet());
        files.putAll(more);
        FieldStore.addFiles(result.datasets(), files);
        files.put(FIT, output -> Csv.write(ResultTables.fit(result), output));
        FitEntries.scanFiles(result)
                .forEach((name, scan) ->
                        files.put(name, output -> Csv.write(ResultTables.fit(scan, result.times()), output)));
        files.put(REPORT, Content.of(Report.html(result)));
        write(folder, files, SummaryWriter.of(result, names), result.provenance(), progress);
    }

    /** Writes a simulation, on the same terms as a result. */
    public static void write(Simulation simulation, Path folder, Progress progress) {
        Map<String, Content> files = tables(simulation.datasets());
        List<String> names = List.copyOf(files.keySet());
        FieldStore.addFiles(simulation.datasets(), files);
        files.put(MEASUREMENTS, output -> Csv.write(ResultTables.measurements(simulation), output));
        files.put(REPORT, Content.of(Report.html(simulation)));
        write(folder, files, SummaryWriter.of(simulation, names), simulation.provenance(), progress);
    }

    /**
     * Finds out before a long run, and without changing anything, what would surely keep its result out of a folder.
     *
     * @param table {@link #FIT} for a result, {@link #MEASUREMENTS} for a simulation
     * @throws InputException if there is such a thing
     */
    public static void checkWritable(Path folder, String table) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(
                    folder.toString(), existing + " is a file, not a folder", "Choose another folder for the result.");
        }
        try {
            if (!Files.isWritable(existing)) {
                throw new AccessDeniedException(existing.toString());
            }
            if (!Files.exists(folder.resolve(FolderUpdate.WORK))) { // or its files are in flux
                Ledger ledger = Ledger.of(folder);
                for (String name : List.of(SUMMARY, table, REPORT)) {
                    ledger.requireReplaceable(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw UserFiles.unwritable(folder, e);
        }
    }

    /**
     * Reads a result back as it was written.
     *
     * @throws InputException if the folder holds none, a damaged one, or one from a newer Retroflux
     */
    public static Result read(Path folder) {
        return SummaryReader.read(folder, SummaryReader::result);
    }

    /** Reads a simulation back, on the same terms as a result. */
    public static Simulation readSimulation(Path folder) {
        return SummaryReader.read(folder, SummaryReader::simulation);
    }

    /** Whether the folder holds a simulation, and not a result. Throws as {@link #read} does. */
    public static boolean holdsSimulation(Path folder) {
        return SummaryReader.read(folder, SummaryReader::isSimulation);
    }

    /** Whether a file is a simulated record, unchanged and in its folder, so that its layout and units are known. */
    public static boolean isSimulatedRecord(Path file) {
        try {
            return file.endsWith(MEASUREMENTS)
                    && Ledger.of(file.toAbsolutePath().getParent()).owns(file);
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** The datasets that have a CSV file, by its name. */
    public static Map<String, Dataset> fileNames(List<Dataset> datasets) {
        return fileNames(datasets, new FileNames());
    }

    static Map<String, Dataset> fileNames(List<Dataset> datasets, FileNames names) {
        Map<String, Dataset> files = new LinkedHashMap<>();
        for (Dataset dataset : ResultTables.tabular(datasets)) {
            files.put(names.claim(dataset.subject(), "-" + FileNames.harmless(dataset.id()) + ".csv"), dataset);
        }
        return files;
    }

    private static Map<String, Content> tables(List<Dataset> datasets) {
        Map<String, Content> files = new LinkedHashMap<>();
        fileNames(datasets)
                .forEach((name, dataset) -> files.put(name, output -> Csv.write(ResultTables.of(dataset), output)));
        return files;
    }

    private static void write(
            Path folder, Map<String, Content> files, JsonObject summary, Provenance provenance, Progress progress) {
        Set<String> inputs =
                provenance.inputs().stream().map(Provenance.Input::sha256).collect(Collectors.toSet());
        boolean isNew = !Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
        try {
            UserFiles.createFolder(folder);
            try (FolderUpdate update = new FolderUpdate(folder, progress)) {
                update.apply(files, summary, inputs);
            }
        } catch (IOException e) {
            throw UserFiles.unwritable(folder, e);
        } finally {
            if (isNew) {
                folder.toFile().delete(); // succeeds only if a failure left it empty
            }
        }
    }
}
