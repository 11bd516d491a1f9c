package org.retroflux.io.records.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Sample;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Timing;

/**
 * The conductivity tables of the National Ecological Observatory Network: several loggers in one list, rows in no
 * order, and stamps without their seconds.
 */
final class Neon implements Layout {
    private static final String LOGGER = "hoboSampleID";
    private static final String COUNTER = "measurementNumber";
    private static final String STAMP = "dateTimeLogger";

    @Override
    public String name() {
        return "NEON logger table";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        Row names = sample.rows().getFirst();
        return names.texts().containsAll(List.of(LOGGER, COUNTER, STAMP))
                ? Optional.of(Header.of(names))
                : Optional.empty();
    }

    @Override
    public Optional<Timing> timing(Table table) {
        int counter = column(table, COUNTER).index();
        int stamp = column(table, STAMP).index();
        return Optional.of(Timing.shared(Set.of(counter, stamp), () -> new CountedClock(counter, stamp)));
    }

    @Override
    public Optional<Column> labels(Table table) {
        return Optional.of(column(table, LOGGER));
    }

    private static Column column(Table table, String name) {
        return new ColumnFinder(table.columns()).find(name).orElseThrow();
    }
}
