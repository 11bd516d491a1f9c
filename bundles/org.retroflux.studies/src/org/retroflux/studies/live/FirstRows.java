package org.retroflux.studies.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.ArrivingLines;
import org.retroflux.io.records.GrowingRecord;
import org.retroflux.io.records.TimedRow;
import org.retroflux.model.RecordFile;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.statistics.Noise;

/** Reads a problem from the first rows of a growing record, and keeps them for the estimate. */
final class FirstRows implements RecordReader {
    /** A sensor has responded once its readings span so many times their noise. */
    private static final double RESPONSE = 20;

    /** The wait for a response ends after so many times the rows that were asked for. */
    private static final int PATIENCE = 16;

    private final ArrivingLines lines;
    private final Consumer<Warning> warnings;
    private final int count;
    private final double start;
    private final boolean tuning;
    private final List<TimedRow> rows = new ArrayList<>();
    private List<WantedColumn> columns = List.of();
    private Optional<GrowingRecord> record = Optional.empty();

    /**
     * Will wait for {@code count} rows from the time {@code start} in s on.
     *
     * @param tuning whether a prior is to be tuned on them. It then waits for as many again while no sensor has
     *     responded in their first half, since a calm record would teach the prior that nothing ever happens
     */
    FirstRows(ArrivingLines lines, int count, double start, boolean tuning, Consumer<Warning> warnings) {
        this.lines = lines;
        this.count = count;
        this.start = start;
        this.tuning = tuning;
        this.warnings = warnings;
    }

    @Override
    public Recording read(Path file, RecordFile settings, List<WantedColumn> wanted) {
        columns = wanted;
        record = Optional.of(new GrowingRecord(lines, settings, wanted, warnings));
        int used = await(count);
        while (tuning && used % count == 0 && used < PATIENCE * count && isCalm(used - count / 2)) {
            int before = used;
            used = await(used + count);
            if (used == before) {
                break;
            }
        }
        if (tuning && used > 0 && isCalm(used)) {
            warnings.accept(new Warning(
                    "tuned-on-calm",
                    "No sensor has responded in the first " + used + " rows, so the prior expects the unknown to stay"
                            + " calm. Tune it on the record of an earlier test."));
        }
        List<TimedRow> first = rows.subList(0, used);
        return recording(IntStream.range(0, wanted.size())
                .mapToObj(c -> channel(first, c))
                .toList());
    }

    /** Channels whose times count from 0, with nothing to say of how they were read. */
    static Recording recording(List<Channel> channels) {
        List<String> names =
                channels.stream().map(channel -> channel.column().name()).toList();
        return new Recording(channels, names, Optional.empty(), Optional.empty(), 0, List.of(), List.of());
    }

    /** Returns the number of rows that was asked for, or all if the record ends before. */
    private int await(int wanted) {
        while (rows.size() < wanted) {
            List<TimedRow> more = record.orElseThrow().next();
            if (more.isEmpty()) {
                break;
            }
            more.stream().filter(row -> row.time() >= start).forEach(rows::add);
        }
        return Math.min(wanted, rows.size());
    }

    private boolean isCalm(int length) {
        List<TimedRow> first = rows.subList(0, Math.max(length, 0));
        return IntStream.range(0, columns.size())
                .mapToObj(c -> channel(first, c).values())
                .noneMatch(values -> {
                    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
                    return range.getMax() - range.getMin() > RESPONSE * Noise.fromDifferences(values);
                });
    }

    private Channel channel(List<TimedRow> first, int column) {
        List<TimedRow> valid = first.stream()
                .filter(row -> Double.isFinite(row.values()[column]))
                .toList();
        return new Channel(
                columns.get(column),
                valid.stream().mapToDouble(TimedRow::time).toArray(),
                valid.stream().mapToDouble(row -> row.values()[column]).toArray());
    }

    /** Where a sensor's reading is among the values of a row. */
    int columnOf(Sensor sensor) {
        return columns.stream().map(WantedColumn::name).toList().indexOf(Elements.column(sensor));
    }

    /** After {@link #read}: the rows that have come so far, then those that come later; none at the end. */
    List<TimedRow> next() {
        List<TimedRow> kept = List.copyOf(rows);
        rows.clear();
        return kept.isEmpty() ? record.orElseThrow().next() : kept;
    }
}
