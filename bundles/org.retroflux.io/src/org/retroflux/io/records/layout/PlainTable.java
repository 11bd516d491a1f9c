package org.retroflux.io.records.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Headings;
import org.retroflux.io.records.table.Sample;
import org.retroflux.io.records.time.TimeNames;

/** Any table: finds the row of names among titles and comments, and a row of units next to it. */
public final class PlainTable implements Layout {
    private final Collection<String> wanted;
    private final Optional<Integer> headerRow;

    /** @param wanted the column names that are looked for; a row that has them is likelier to be the header */
    public PlainTable(Collection<String> wanted, Optional<Integer> headerRow) {
        this.wanted = wanted;
        this.headerRow = headerRow;
    }

    @Override
    public String name() {
        return "plain table";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        List<Row> rows = sample.rows();
        if (headerRow.isPresent()) {
            int names = sample.indexOf(row -> row.line() == headerRow.get());
            if (names < 0) {
                throw new Refusal(headerRow.get(), "There are no column names here.", "Correct record.headerRow.");
            }
            return TableBody.of(rows.subList(names + 1, rows.size())).map(body -> assemble(rows, names, body));
        }
        return TableBody.of(rows).map(body -> find(rows, body));
    }

    private Header find(List<Row> rows, TableBody body) {
        int best = -1;
        int bestScore = -1;
        for (int i = 0; i < body.start(); i++) {
            Row names = uncommented(rows.get(i), body);
            if (mayBeNames(names, body)) {
                List<Column> columns = Headings.columns(names.texts());
                boolean timed = namesTime(columns);
                ColumnFinder finder = new ColumnFinder(columns);
                int hits = (int) wanted.stream()
                        .filter(name -> !finder.candidates(name).isEmpty())
                        .count();
                int score = 4 * hits + (timed ? 2 : 0) + (isUnits(names, body) ? 0 : 1);
                // A later header outranks any list of channels further up.
                boolean apart = best >= 0 && rows.get(best).line() + 1 < names.line();
                if (best < 0 || !isRepeat(names, uncommented(rows.get(best), body))) {
                    if (score >= bestScore || timed && apart && !isUnits(names, body)) {
                        best = i;
                        bestScore = score;
                    }
                }
            }
        }
        if (best >= 0) {
            return assemble(rows, best, body);
        }
        long first =
                rows.stream().filter(body::isReadings).findFirst().orElseThrow().line();
        return new Header(first, first - 1, List.of());
    }

    private static boolean namesTime(List<Column> columns) {
        return columns.stream().anyMatch(TimeNames::isTime);
    }

    private static boolean isRepeat(Row row, Row earlier) {
        return new HashSet<>(row.texts()).equals(new HashSet<>(earlier.texts()));
    }

    /** Words over most of the readings. Numbers may be names too, such as depths, but only beside the word "time". */
    private static boolean mayBeNames(Row row, TableBody body) {
        int words = 0;
        int numbers = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            CellKind kind = row.kind(cell);
            if (kind == CellKind.STAMP) {
                return false;
            }
            if (body.cells().get(cell)) {
                words += kind == CellKind.TEXT || kind == CellKind.MARKER ? 1 : 0;
                numbers += kind == CellKind.NUMBER ? 1 : 0;
            }
        }
        int width = body.cells().cardinality();
        boolean covers = 2 * (words + numbers) >= width && words + numbers >= Math.min(2, width);
        boolean onlyOverReadings = width == 2 && words == 1 && numbers == 0 && row.isEmpty(0);
        return words > 0
                && (covers || onlyOverReadings)
                && (numbers == 0 || words > numbers + 1 || namesTime(Headings.columns(row.texts())));
    }

    private static boolean isUnits(Row row, TableBody body) {
        int units = 0;
        int others = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            String text = row.text(cell);
            CellKind kind = row.kind(cell);
            // In a row of thermocouple types, K is no kelvin.
            if (kind.isValue() && body.cells().get(cell)
                    || text.toLowerCase(Locale.ROOT).endsWith("type")) {
                return false;
            }
            if (kind == CellKind.TEXT) {
                Optional<Unit> unit = Unit.of(text);
                boolean bracketed = text.startsWith("[") || text.startsWith("(");
                // One temperature unit is enough: to miss it would be worse than to take a remark for a unit.
                units += unit.filter(Unit::isTemperature).isPresent() ? 3 : unit.isPresent() || bracketed ? 1 : 0;
                others += unit.isPresent() || bracketed ? 0 : 1;
            }
        }
        return units > 0 && units >= others;
    }

    /** Adds what the rows next to the names say: units, and names that the row itself lacks. */
    private static Header assemble(List<Row> rows, int names, TableBody body) {
        Header header = Header.of(uncommented(rows.get(names), body))
                .widenedTo(body.cells().length());
        for (Row above : rows.subList(0, names)) {
            if (above.width() > 2
                    && above.width() == rows.get(names).width()
                    && above.text(0).matches("(?i)units?:?")) {
                header = header.with(column -> withKnownUnit(column, above));
            }
        }
        if (names > 0 && rows.get(names - 1).line() + 1 == header.namesLine()) {
            Row above = uncommented(rows.get(names - 1), body);
            if (mayBeNames(above, body)) {
                boolean isUnitsAbove = isUnits(above, body);
                header = header.with(column -> isUnitsAbove ? withKnownUnit(column, above) : fill(column, above));
            }
        }
        for (int i = names + 1; i < Math.min(rows.size(), names + 5); i++) {
            Row below = uncommented(rows.get(i), body);
            if (isUnits(below, body)) {
                header = header.withUnits(below);
            } else if (below.valueCount() > 0) {
                break;
            } else if (i == names + 1 && mayBeNames(below, body)) {
                header = header.with(column -> fill(column, below)).endingAt(below.line());
            }
        }
        return header;
    }

    private static Column withKnownUnit(Column column, Row units) {
        String text = units.text(column.index());
        return Unit.of(text).isPresent() ? column.withUnit(text) : column;
    }

    private static Column fill(Column column, Row other) {
        Column second = Headings.column(column.index(), other.text(column.index()));
        if (column.title().isEmpty()) {
            return second;
        }
        Column both = TimeNames.isTime(second) && Unit.of(column.title()).isPresent()
                ? second.withUnit(column.title())
                : column;
        return both.unit().isEmpty() && second.unit().isPresent()
                ? both.withUnit(second.unit().get().symbol())
                : both;
    }

    /** The row without the sign that comments it out. Such a row may be set out with spaces whatever the delimiter. */
    private static Row uncommented(Row row, TableBody body) {
        if (!row.isComment()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.texts());
        String first = cells.getFirst().replaceFirst("^[#!%/]+\\s*", "");
        if (!first.isEmpty()) {
            cells.set(0, first);
        } else if (cells.size() > body.cells().length()) {
            cells.removeFirst();
        }
        if (cells.size() == 1) {
            List<String> words = List.of(cells.getFirst().split("[\\s,;]++(?![(\\[])"));
            cells = words.size() == body.cells().length() ? words : cells;
        }
        Row bare = new Row();
        bare.begin(row.line());
        cells.forEach(bare::add);
        return bare;
    }
}
