package org.retroflux.ui.results.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.io.export.BoundaryTable;
import org.retroflux.io.export.DeckFormat;
import org.retroflux.io.export.Workbook;
import org.retroflux.io.report.Report;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.Csv;
import org.retroflux.io.results.ResultTables;
import org.retroflux.io.results.Sheet;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.MeshFile;
import org.retroflux.model.file.CaseResource;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.results.pages.Page;

/**
 * One thing that can be saved.
 *
 * @param kind the value of the export command's parameter
 * @param extension with its dot; empty for a folder
 * @param prepare takes what it needs from the widgets, and gives the part that can be done in the background
 */
record Export(String kind, String label, String extension, Supplier<Saving> prepare) {
    /** Writes a file or folder, whole or not at all. */
    interface Saving {
        void to(Path target, Progress progress);
    }

    /** What an exhibit offers, in groups for a menu: the page, the run, and tables for other solvers. */
    static List<List<Export>> of(Exhibit exhibit) {
        return List.of(ofPage(exhibit), ofRun(exhibit.run()), forSolvers(exhibit));
    }

    private static List<Export> ofPage(Exhibit exhibit) {
        Export png = file("png", "Picture as PNG", ".png", () -> Pictures.png(exhibit.control()));
        if (exhibit.control() instanceof PlotCanvas canvas) {
            Export svg = file(
                    "svg", "Picture as SVG", ".svg", () -> Pictures.svg(canvas.plot(), canvas.across(), canvas.up()));
            Export csv = csv(() -> PageTables.of(canvas.plot()));
            return canvas.plot().map().isPresent() ? List.of(png, csv) : List.of(png, svg, csv);
        }
        if (exhibit.page() instanceof Page.Listing listing) {
            return listing.values().map(table -> csv(() -> ResultTables.of(table))).stream()
                    .toList();
        }
        return exhibit.page() instanceof Page.Body body
                ? List.of(png, csv(() -> PageTables.of(body, exhibit.frame())))
                : List.of();
    }

    private static List<Export> ofRun(OpenRun run) {
        Outcome outcome = run.outcome();
        return List.of(
                file(
                        "report",
                        "Report of " + run.label(),
                        ".html",
                        () -> output -> Content.of(report(outcome)).writeTo(output)),
                file("xlsx", "Workbook of " + run.label(), ".xlsx", () -> output -> workbook(outcome, output)),
                new Export("folder", "Result Folder of " + run.label(), "", () -> outcome::write),
                file(
                        "case",
                        "Case of " + run.label(),
                        ".rfx",
                        () -> Content.of(
                                CaseResource.text(movable(run.caseFile()).root()))));
    }

    private static List<Export> forSolvers(Exhibit exhibit) {
        Optional<Dataset> shown = exhibit.page() instanceof Page.Chart chart ? chart.estimate() : Optional.empty();
        if (shown.flatMap(BoundaryTable::kindOf).isEmpty()) {
            return List.of();
        }
        Outcome outcome = exhibit.run().outcome();
        return Arrays.stream(DeckFormat.values())
                .map(format -> file(
                        format.name().toLowerCase(Locale.ROOT),
                        "Boundary Condition for " + name(format),
                        format.extension(),
                        () -> output -> {
                            BoundaryTable table = BoundaryTable.of(shown.get(), BoundaryTable.DEFAULT_TOLERANCE);
                            Content.of(format.write(table, outcome.provenance(), outcome.warnings()))
                                    .writeTo(output);
                        }))
                .toList();
    }

    private static Export csv(Supplier<Sheet> values) {
        return file("csv", "Values as CSV", ".csv", () -> {
            Sheet table = values.get();
            return output -> Csv.write(table, output);
        });
    }

    private static Export file(String kind, String label, String extension, Supplier<Content> content) {
        return new Export(kind, label, extension, () -> {
            Content prepared = content.get();
            return (target, progress) -> UserFiles.write(target, prepared);
        });
    }

    private static String report(Outcome outcome) {
        return switch (outcome) {
            case Outcome.Solved solved -> Report.html(solved.result());
            case Outcome.Simulated simulated -> Report.html(simulated.simulation());
        };
    }

    private static void workbook(Outcome outcome, OutputStream output) throws IOException {
        switch (outcome) {
            case Outcome.Solved solved -> Workbook.write(solved.result(), output);
            case Outcome.Simulated simulated -> Workbook.write(simulated.simulation(), output);
        }
    }

    /** The case with absolute paths, so that it finds its files from wherever it is saved. */
    private static CaseFile movable(CaseFile file) {
        CaseFile anchored = file.withRecords(
                file.root().getRecords().stream().map(file::resolve).toList());
        return file.root().getGeometry() instanceof MeshFile mesh ? anchored.withMesh(file.resolve(mesh)) : anchored;
    }

    private static String name(DeckFormat format) {
        return switch (format) {
            case ABAQUS -> "Abaqus";
            case CALCULIX -> "CalculiX";
            case APDL -> "Ansys APDL";
            case OPENFOAM -> "OpenFOAM";
        };
    }
}
