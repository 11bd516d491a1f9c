package org.retroflux.io.records.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.layout.Header;
import org.retroflux.io.records.layout.Layout;
import org.retroflux.io.records.layout.PlainTable;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.source.Sheet;
import org.retroflux.io.records.source.SheetFile;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.DecimalMarks;
import org.retroflux.io.records.table.Sample;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.TimeFinder;
import org.retroflux.io.records.time.TimeNames;
import org.retroflux.io.records.time.Timing;

/** A sheet whose layout and header have been recognised. */
public record OpenTable(Sheet sheet, Layout layout, Header header, Table table, int namedWidth) {
    /** The sheet that the settings name, or else the one that has most of the wanted columns. */
    public static OpenTable choose(SheetFile file, Settings settings, List<String> wanted, Notes notes)
            throws IOException {
        List<OpenTable> best = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        long bestScore = -1;
        for (String name : candidates(file, settings)) {
            try {
                Optional<OpenTable> open = recognise(file.sheet(name), settings, wanted, notes);
                long score = open.isPresent() ? open.get().score(wanted) : -2;
                if (score > bestScore) {
                    best.clear();
                    bestScore = score;
                }
                if (score == bestScore && best.size() < 2) {
                    best.add(open.orElseThrow());
                }
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        // Notes beside the record need not be a table, but a sheet that is refused may be the one that is meant.
        if (best.isEmpty() || bestScore < 2 && !wanted.isEmpty() && !refusals.isEmpty()) {
            throw refusals.isEmpty() ? noReadings() : refusals.getFirst();
        }
        if (best.size() > 1 && bestScore >= 2) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "The sheet " + Wording.quote(best.getFirst().sheet.name()) + " is read, but "
                            + Wording.quote(best.getLast().sheet.name())
                            + " has the wanted columns too. record.sheet decides it.");
        }
        return best.getFirst();
    }

    private static List<String> candidates(SheetFile file, Settings settings) {
        List<String> names = file.sheetNames();
        if (settings.sheet().isEmpty() || names.equals(List.of(""))) {
            return names;
        }
        String sheet = settings.sheet().get();
        List<String> named = names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(sheet))
                .toList();
        if (named.isEmpty()) {
            throw new Refusal(
                    "There is no sheet " + Wording.quote(sheet) + ". The sheets are "
                            + Wording.list(names.stream().map(Wording::quote).toList(), 20) + ".",
                    "Correct record.sheet.");
        }
        return named;
    }

    static Optional<OpenTable> recognise(Sheet sheet, Settings settings, List<String> wanted, Notes notes)
            throws IOException {
        Sample sample = new Sample(sheet);
        List<Layout> layouts = new ArrayList<>(Layout.loggers());
        layouts.add(new PlainTable(wanted, settings.headerRow()));
        for (Layout layout : sample.rows().isEmpty() ? List.<Layout>of() : layouts) {
            Optional<Header> found = layout.header(sample);
            if (found.isEmpty()
                    || settings.headerRow().isPresent()
                            && settings.headerRow().get() != found.get().namesLine()) {
                continue;
            }
            List<Row> rows = sample.dataBelow(found.get().lastLine());
            if (rows.isEmpty()) {
                break;
            }
            int namedWidth = 0;
            for (Column column : found.get().columns()) {
                namedWidth = column.title().isEmpty() ? namedWidth : column.index() + 1;
            }
            Header header = found.get().widenedTo(rows.getFirst().width());
            DecimalMarks marks = new DecimalMarks(sheet, header.lastLine(), rows, settings.decimalMark(), notes);
            Table table = new Table(sample.above(header.namesLine()), header.columns(), rows, marks);
            return Optional.of(new OpenTable(sheet, layout, header, table, namedWidth));
        }
        return Optional.empty();
    }

    static Refusal noReadings() {
        return new Refusal(
                "There are no rows of readings; they must begin within the first " + Limits.HEADER_LINES + " lines.",
                "Check that the export is complete. If it is, set record.delimiter or record.encoding.");
    }

    /** Whether a sensor might take its readings from the column; a counter or an alarm flag is no measurement. */
    public boolean holdsReadings(Column column) {
        CellKind kind = table.kind(column);
        return (kind == CellKind.NUMBER
                        || kind == CellKind.EMPTY && column.unit().isPresent())
                && !TimeNames.isCounter(column)
                && !column.name().startsWith("Alarm");
    }

    private long score(List<String> wanted) {
        ColumnFinder finder = new ColumnFinder(table.columns());
        long hits = 0;
        for (String name : wanted) {
            String afterLabel = name.substring(name.indexOf(Labels.SEPARATOR) + 1);
            hits += finder.candidates(name).isEmpty()
                            && finder.candidates(afterLabel).isEmpty()
                    ? 0
                    : 1;
        }
        return 2 * hits + (layout instanceof PlainTable ? 0 : 1);
    }

    /** @param taken the places of the columns that hold wanted readings */
    public Timing timing(Set<Integer> taken, Settings settings, Notes notes) throws IOException {
        if (!settings.isTimed()) {
            return Timing.none();
        }
        Optional<Timing> own = settings.timeColumn().isPresent() ? Optional.empty() : layout.timing(table);
        return own.isPresent() ? own.get() : new TimeFinder(table, taken, settings, notes).find();
    }

    void describe(Notes notes) {
        notes.fact("Layout", layout.name());
        if (!sheet.name().isEmpty()) {
            notes.fact("Sheet", Wording.printable(sheet.name()));
        }
        sheet.describe(notes);
        notes.fact("Header", namedWidth == 0 ? "none" : "line " + header.namesLine());
        long above = table.preamble().stream()
                .filter(row -> layout instanceof PlainTable && row.valueCount() == row.width() && row.width() > 1)
                .count();
        if (above > 2) {
            notes.warn(
                    Concern.SKIPPED,
                    above + " rows of numbers above the header in line " + header.namesLine()
                            + " are not read. record.headerRow chooses the table.");
        }
    }
}
