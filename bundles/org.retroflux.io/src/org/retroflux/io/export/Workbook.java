package org.retroflux.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Worksheet;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.result.Table;
import org.retroflux.io.report.Finding;
import org.retroflux.io.report.Report;
import org.retroflux.io.report.SetUp;
import org.retroflux.io.results.FileNames;
import org.retroflux.io.results.ResultTables;
import org.retroflux.io.results.Sheet;
import org.retroflux.model.Case;

/** A result as an xlsx workbook: a summary sheet, then a sheet for each table. No cell holds a formula. */
public final class Workbook {
    private static final int MAX_SHEET_NAME = 26;
    private static final int MAX_TEXT = 32_000;
    private static final int FLUSH_ROWS = 4096;

    private final org.dhatim.fastexcel.Workbook book;
    private final FileNames names = new FileNames();

    private Workbook(OutputStream output) {
        book = new org.dhatim.fastexcel.Workbook(output, "Retroflux", "1.0");
        book.setCompressionLevel(Deflater.BEST_SPEED);
    }

    /** Writes the workbook of an estimate, and leaves the stream open. */
    public static void write(Result result, OutputStream output) throws IOException {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "method", result.method().name() + " (" + result.method().id() + ")"));
        facts.add(new Fact("stop reason", Option.word(result.stop())));
        facts.add(new Fact("lower, upper", "pointwise 95 % band"));
        facts.addAll(result.chosen());
        for (SensorFit fit : result.pooledFits()) {
            facts.add(new Fact(fit.sensor(), Finding.verdict(fit)));
            if (Double.isFinite(fit.misfit())) {
                facts.add(new Fact(
                        fit.sensor() + ", RMS misfit",
                        fit.misfit(),
                        fit.measure().differenceUnit()));
            }
            if (Double.isFinite(fit.noise())) {
                facts.add(new Fact(
                        fit.sensor() + ", noise", fit.noise(), fit.measure().differenceUnit()));
            }
        }
        Workbook workbook = new Workbook(output);
        workbook.summary(result.provenance(), result.warnings(), facts);
        workbook.tables(result.datasets());
        workbook.table("fit", ResultTables.fit(result));
        for (ScanFit scan : result.scanFits()) {
            workbook.table("fit " + scan.name(), ResultTables.fit(scan, result.times()));
        }
        workbook.book.finish();
    }

    /** Writes the workbook of a forward run, and leaves the stream open. */
    public static void write(Simulation simulation, OutputStream output) throws IOException {
        Workbook workbook = new Workbook(output);
        workbook.summary(simulation.provenance(), simulation.warnings(), simulation.chosen());
        workbook.tables(simulation.datasets());
        workbook.table("measurements", ResultTables.measurements(simulation));
        workbook.book.finish();
    }

    private void summary(Provenance provenance, List<Warning> warnings, List<Fact> ofRun) throws IOException {
        Case root = SetUp.of(provenance);
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("case", SetUp.title(root)));
        facts.add(new Fact("made by", "Retroflux " + provenance.version()));
        facts.add(new Fact("conventions", Report.conventions(root)));
        warnings.forEach(warning -> facts.add(new Fact("warning", warning.message())));
        facts.addAll(ofRun);
        facts.addAll(SetUp.describe(root));
        provenance
                .inputs()
                .forEach(input -> facts.add(new Fact("input", input.file() + ", SHA-256 " + input.sha256())));
        Worksheet sheet = sheet("summary");
        sheet.width(0, 30);
        sheet.width(1, 90);
        for (int row = 0; row < facts.size(); row++) {
            Fact fact = facts.get(row);
            text(sheet, row, 0, withUnit(fact.name(), fact.unit()));
            if (fact.value() instanceof Number number) {
                sheet.value(row, 1, number);
            } else {
                text(sheet, row, 1, fact.value().toString());
            }
            sheet.style(row, 0).bold().verticalAlignment("top").set();
            sheet.style(row, 1).horizontalAlignment("left").wrapText(true).set();
        }
        sheet.finish();
    }

    private void tables(List<Dataset> datasets) throws IOException {
        for (Dataset dataset : ResultTables.tabular(datasets)) {
            int room = Math.max(MAX_SHEET_NAME - 1 - dataset.id().length(), 1);
            table(cut(dataset.subject(), room) + "-" + dataset.id(), ResultTables.of(dataset));
        }
    }

    /** A table that is too long for one sheet goes on in the next. */
    private void table(String name, Sheet table) throws IOException {
        int done = 0;
        do {
            Worksheet sheet = sheet(name);
            sheet.freezePane(0, 1);
            List<Table.Column> columns = table.columns();
            int first = table.rowNames().isEmpty() ? 0 : 1;
            if (first > 0) {
                heading(sheet, 0, Sheet.NAME);
                sheet.width(0, 30);
            }
            for (int c = 0; c < columns.size(); c++) {
                heading(
                        sheet,
                        first + c,
                        withUnit(columns.get(c).name(), columns.get(c).unit()));
            }
            for (int row = 1; row < Worksheet.MAX_ROWS && done < table.rowCount(); row++, done++) {
                if (row % FLUSH_ROWS == 0) {
                    sheet.flush();
                }
                if (first > 0) {
                    text(sheet, row, 0, table.rowNames().get(done));
                }
                for (int c = 0; c < columns.size(); c++) {
                    double value = columns.get(c).values()[done];
                    if (Double.isFinite(value)) {
                        sheet.value(row, first + c, value);
                    }
                }
            }
            sheet.finish();
        } while (done < table.rowCount());
    }

    private static void heading(Worksheet sheet, int column, String heading) {
        text(sheet, 0, column, heading);
        sheet.style(0, column).bold().set();
        sheet.width(column, Math.clamp(heading.length() + 3L, 14, 60));
    }

    private static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private Worksheet sheet(String name) {
        return book.newWorksheet(names.claim(cut(name, MAX_SHEET_NAME), ""));
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, cut(text, MAX_TEXT));
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }
}
