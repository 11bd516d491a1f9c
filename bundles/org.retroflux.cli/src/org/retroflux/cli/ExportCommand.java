package org.retroflux.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.export.BoundaryTable;
import org.retroflux.io.export.DeckFormat;
import org.retroflux.io.export.Workbook;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.quantity.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux export}. */
@Command(
        name = "export",
        description = "Writes a result as a workbook, or as a boundary condition for another solver.",
        abbreviateSynopsis = true)
final class ExportCommand implements Runnable {
    private static final String XLSX = "xlsx";

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "DIR", description = "A folder that solve or simulate has written.")
    private String folderName;

    @CommandLine.Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "xlsx, abaqus, calculix, apdl or openfoam.")
    private String format;

    @CommandLine.Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "What to give a solver, named like its CSV file: front-flux, surface-boiling-curve. By default the flux, if there is only one.")
    private String tableName;

    @CommandLine.Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "How far the thinned table may deviate, as a share of its peak. By default ${DEFAULT-VALUE}.")
    private double tolerance = 100 * BoundaryTable.DEFAULT_TOLERANCE;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write. By default it is named after DIR and lies beside it.")
    private String out;

    @CommandLine.Option(names = "--force", description = "Overwrites the file if it exists.")
    private boolean force;

    @Override
    public void run() {
        Path folder = UserFiles.path(folderName);
        if (format.equalsIgnoreCase(XLSX)) {
            workbook(folder);
            return;
        }
        DeckFormat deck = deckFormat();
        if (ResultFolder.holdsSimulation(folder)) {
            Simulation simulation = ResultFolder.readSimulation(folder);
            deck(folder, deck, simulation.datasets(), simulation.provenance(), simulation.warnings());
        } else {
            Result result = ResultFolder.read(folder);
            deck(folder, deck, result.datasets(), result.provenance(), result.warnings());
        }
    }

    private void workbook(Path folder) {
        if (tableName != null) {
            throw new InputException("--table " + tableName, "a workbook holds all tables", "Leave the option out.");
        }
        if (ResultFolder.holdsSimulation(folder)) {
            Simulation simulation = ResultFolder.readSimulation(folder);
            save(target(folder, "." + XLSX), output -> Workbook.write(simulation, output));
        } else {
            Result result = ResultFolder.read(folder);
            save(target(folder, "." + XLSX), output -> Workbook.write(result, output));
        }
    }

    private DeckFormat deckFormat() {
        List<String> words =
                Arrays.stream(DeckFormat.values()).map(Option::word).toList();
        int index = words.indexOf(format.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    "--format " + format,
                    "there is no such format",
                    "Use one of " + XLSX + ", " + String.join(", ", words) + ".");
        }
        return DeckFormat.values()[index];
    }

    private void deck(Path folder, DeckFormat deck, List<Dataset> datasets, Provenance source, List<Warning> warnings) {
        if (!(tolerance >= 0 && tolerance < 100)) {
            throw new InputException(
                    "--tolerance " + Numbers.format(tolerance),
                    "it is out of range",
                    "Give a percentage from 0 to below 100.");
        }
        Map<String, Dataset> tables = new LinkedHashMap<>();
        ResultFolder.fileNames(datasets)
                .forEach((file, dataset) ->
                        BoundaryTable.kindOf(dataset).ifPresent(kind -> tables.put(bare(file), dataset)));
        String name = choose(tables);
        BoundaryTable table = BoundaryTable.of(tables.get(name), tolerance / 100);
        save(target(folder, "-" + name + deck.extension()), Content.of(deck.write(table, source, warnings)));
        table.notes().forEach(note -> main.out.paragraph("  ", note));
    }

    private String choose(Map<String, Dataset> tables) {
        if (tables.isEmpty()) {
            throw new InputException(
                    folderName,
                    "the result has no history that holds for a whole face, and only those become tables for a solver",
                    "Take the values from its CSV files, or export it as xlsx.");
        }
        List<String> meant = tables.keySet().stream()
                .filter(name -> tableName == null
                        ? tables.get(name).measure().equals(Measure.FLUX)
                        : name.equals(bare(tableName)))
                .toList();
        if (meant.size() != 1) {
            throw new InputException(
                    folderName + ", --table",
                    tableName == null
                            ? "the result has no single flux to take by default"
                            : "there is no table \"" + tableName + "\"",
                    "Name one of " + String.join(", ", tables.keySet()) + ".");
        }
        return meant.getFirst();
    }

    private static String bare(String fileName) {
        return fileName.replaceFirst("\\.csv$", "");
    }

    /** Not within the folder, where it would outlive the result that it was made from. */
    private Path target(Path folder, String ending) {
        Path named = folder.normalize();
        if (named.toString().isEmpty() || named.endsWith("..")) {
            named = folder.toAbsolutePath().normalize();
        }
        return out == null ? named.resolveSibling(named.getFileName() + ending) : UserFiles.path(out);
    }

    private void save(Path file, Content content) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file.toString(), "it is not a file", "Give --out the name of a file.");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    file.toString(), "the file exists", "Add --force to overwrite it, or name another with --out.");
        }
        main.interruption.protect(() -> UserFiles.write(file, content));
        main.out.println("Written to " + file);
    }
}
