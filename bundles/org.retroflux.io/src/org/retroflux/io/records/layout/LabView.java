package org.retroflux.io.records.layout;

import java.io.IOException;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.NumberColumn;
import org.retroflux.io.records.table.Sample;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Clock;
import org.retroflux.io.records.time.Timing;

/** National Instruments' LabVIEW measurement file, .lvm. */
final class LabView implements Layout {
    static final String TIME_COLUMN = "X_Value";

    @Override
    public String name() {
        return "LabVIEW measurement file";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        if (!sample.rows().getFirst().text(0).startsWith("LabVIEW Measurement")) {
            return Optional.empty();
        }
        int names = sample.indexOf(row -> TIME_COLUMN.equals(row.text(0)));
        if (names < 0) {
            return Optional.empty();
        }
        Header header = Header.of(sample.rows().get(names));
        for (Row row : sample.above(header.namesLine())) {
            if ("Y_Unit_Label".equals(row.text(0))) {
                header = header.with(column ->
                        TIME_COLUMN.equals(column.title()) ? column : column.withUnit(row.text(column.index())));
            }
        }
        return Optional.of(header);
    }

    @Override
    public Optional<Timing> timing(Table table) throws IOException {
        NavigableMap<Integer, Supplier<Clock>> clocks = new TreeMap<>();
        Set<Integer> places = new HashSet<>();
        Set<String> rates = new HashSet<>();
        for (Column column : table.columns()) {
            int place = column.index();
            if (TIME_COLUMN.equals(column.title())) {
                places.add(place);
                if (table.kind(column) != CellKind.EMPTY) {
                    Optional<NumberColumn> times = Optional.of(table.numbers(column));
                    clocks.put(place, () -> new SegmentClock(table.preamble(), place + 1, times));
                }
            } else if (table.kind(table.columns().getFirst()) == CellKind.EMPTY) {
                // Without a time column each channel has its own start and step; mostly all have the same.
                String rate = SegmentClock.rate(table.preamble(), place);
                if (!rates.contains(rate)) {
                    rates = Set.of(rate);
                    clocks.put(place, () -> new SegmentClock(table.preamble(), place, Optional.empty()));
                }
            }
        }
        return clocks.isEmpty() ? Optional.empty() : Optional.of(new Timing(places, clocks));
    }
}
