package org.retroflux.io.records.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.layout.PlainTable;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Timing;

/**
 * The labels in a table in which the rows of several sensors or loggers share the columns. Their readings are named
 * LABEL/COLUMN, or just LABEL where there is one column of readings.
 */
public final class Labels {
    static final char SEPARATOR = '/';

    /** The rows whose cell in {@code column} holds {@code label}. */
    record Filter(Column column, String label) {
        boolean passes(Row row) {
            return row.text(column.index()).equals(label);
        }
    }

    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Passes through the table if it has a column that may hold labels. */
    public Labels(OpenTable open, Timing timing) throws IOException {
        Table table = open.table();
        List<Column> readings = table.columns().stream()
                .filter(column -> !timing.columns().contains(column.index()) && table.kind(column) == CellKind.NUMBER)
                .limit(Limits.CLOCKS)
                .toList();
        for (Column column : candidates(open)) {
            for (String label : labels(open, column)) {
                for (Column reading : readings) {
                    Source source = new Source(reading, Optional.of(new Filter(column, label)));
                    names.add(readings.size() == 1 ? label : label + SEPARATOR + reading.name());
                    sources.putIfAbsent(ColumnFinder.folded(names.getLast()), source);
                    sources.putIfAbsent(ColumnFinder.folded(label + SEPARATOR + reading.name()), source);
                }
            }
        }
    }

    /** The first two columns that have a word in every row. */
    private static List<Column> candidates(OpenTable open) {
        Optional<Column> known = open.layout().labels(open.table());
        if (known.isPresent() || !(open.layout() instanceof PlainTable)) {
            return known.stream().toList();
        }
        List<Column> candidates = new ArrayList<>();
        for (Column column : open.table().columns()) {
            if (candidates.size() < 2 && isWordInEveryRow(open.table(), column)) {
                candidates.add(column);
            }
        }
        return candidates;
    }

    private static boolean isWordInEveryRow(Table table, Column column) {
        for (Row row : table.rows()) {
            if (row.kind(column.index()) != CellKind.TEXT) {
                return false;
            }
        }
        return true;
    }

    /** None if there are too few or too many to be the names of sensors. */
    private static Set<String> labels(OpenTable open, Column column) throws IOException {
        Set<String> labels = new TreeSet<>();
        open.sheet().read(row -> {
            if (row.line() > open.header().lastLine() && !row.isEmpty(column.index())) {
                labels.add(row.text(column.index()));
            }
            return labels.size() <= Limits.CLOCKS && row.line() <= Limits.READINGS;
        });
        boolean known = open.layout().labels(open.table()).isPresent();
        return labels.size() > Limits.CLOCKS || labels.size() < 2 && !known ? Set.of() : labels;
    }

    /** Whether a column read from top to bottom would mix the readings of several sensors. */
    public static boolean interleave(OpenTable open, Timing timing) {
        List<Row> rows = open.table().rows();
        for (Column column : candidates(open)) {
            int alternations = 0;
            for (int i = 1; i < rows.size(); i++) {
                Row row = rows.get(i);
                Row previous = rows.get(i - 1);
                boolean sameTime = timing.columns().stream()
                        .allMatch(cell -> row.text(cell).equals(previous.text(cell)));
                alternations += sameTime && !row.text(column.index()).equals(previous.text(column.index())) ? 1 : 0;
            }
            if (3 * alternations >= rows.size() && !timing.columns().isEmpty()) {
                return true;
            }
        }
        return open.layout().labels(open.table()).isPresent();
    }

    Optional<Source> find(String name) {
        return Optional.ofNullable(sources.get(ColumnFinder.folded(name)));
    }

    /** The names of all labelled readings. */
    public List<String> names() {
        return names;
    }
}
