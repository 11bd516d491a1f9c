package org.retroflux.io.records.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Timing;

/** Finds the wanted columns in a table, and its time. */
final class Matching {
    private final Map<WantedColumn, Source> sources = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Timing timing;

    Matching(OpenTable open, List<WantedColumn> wanted, Settings settings, Notes notes) throws IOException {
        Table table = open.table();
        ColumnFinder finder = new ColumnFinder(table.columns());
        Set<Integer> taken = new HashSet<>();
        for (WantedColumn column : wanted) {
            Optional<Column> found = finder.find(column.name());
            if (found.isPresent()) {
                sources.put(column, new Source(found.get(), Optional.empty()));
                taken.add(found.get().index());
                if (Conversion.isTemperature(column)) {
                    table.marks().expectTemperature(found.get());
                }
            }
        }
        timing = open.timing(taken, settings, notes);
        for (Column column : table.columns()) {
            names.add(Wording.printable(column.title().isEmpty() ? column.position() : column.title()));
        }
        boolean interleaved = Labels.interleave(open, timing);
        if (interleaved || sources.size() < wanted.size()) {
            matchLabels(new Labels(open, timing), wanted, interleaved);
        }
        refuseSharedColumns();
    }

    private void matchLabels(Labels labels, List<WantedColumn> wanted, boolean interleaved) {
        List<String> labelled = labels.names().stream().map(Wording::printable).toList();
        if (interleaved && !sources.isEmpty()) {
            throw new Refusal(
                    "The rows of several sensors share the column "
                            + sources.values().iterator().next() + ".",
                    "Give the sensor's column as one of " + Wording.list(labelled, 32) + ".");
        }
        names.addAll(labelled.subList(0, Math.min(labelled.size(), 32)));
        for (WantedColumn column : wanted) {
            labels.find(column.name()).ifPresent(source -> sources.putIfAbsent(column, source));
        }
    }

    /** Loose matching must not give two sensors the same readings, or one of them the time. */
    private void refuseSharedColumns() {
        Map<String, WantedColumn> users = new HashMap<>();
        for (Map.Entry<WantedColumn, Source> entry : sources.entrySet()) {
            WantedColumn wanted = entry.getKey();
            Source source = entry.getValue();
            WantedColumn other = wanted.sensor() ? users.put(source.column().index() + " " + source, wanted) : null;
            if (other != null || timing.columns().contains(source.column().index())) {
                throw new Refusal(
                        source + " would serve both as " + Wording.quote(wanted.name()) + " and as "
                                + (other == null ? "the time" : Wording.quote(other.name())) + ".",
                        "Give each a column of its own.");
            }
        }
    }

    /** Where the readings are, for each wanted column that the table has. */
    Map<WantedColumn, Source> sources() {
        return sources;
    }

    /** The names of all columns, for a message. */
    List<String> names() {
        return names;
    }

    Timing timing() {
        return timing;
    }
}
