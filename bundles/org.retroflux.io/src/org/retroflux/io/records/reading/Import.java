package org.retroflux.io.records.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.screening.Screening;
import org.retroflux.io.records.screening.Series;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.time.Clock;
import org.retroflux.io.records.time.Origin;
import org.retroflux.io.records.time.Start;
import org.retroflux.io.records.time.Timeline;
import org.retroflux.io.records.time.Timing;

/** The reading of one table's wanted columns. */
public final class Import {
    private final OpenTable open;
    private final Settings settings;
    private final Notes notes;

    /** What one pass found: the times of its rows, and for each column a number or NaN in each row. */
    private record Block(Timeline timeline, Map<WantedColumn, double[]> columns) {}

    public Import(OpenTable open, Settings settings, Notes notes) {
        this.open = open;
        this.settings = settings;
        this.notes = notes;
    }

    /** @param file the file's name, for the warnings */
    public Recording run(List<WantedColumn> wanted, String file) throws IOException {
        open.describe(notes);
        Matching matching = new Matching(open, wanted, settings, notes);
        Map<WantedColumn, Source> sources = matching.sources();
        if (sources.isEmpty()) {
            notes.fact("Columns", "none of those that the case names");
            return new Recording(
                    List.of(),
                    matching.names(),
                    Optional.empty(),
                    Optional.empty(),
                    0,
                    notes.facts(),
                    notes.warnings(file));
        }
        List<Block> blocks = new ArrayList<>();
        List<Map<WantedColumn, Source>> groups = groups(sources, matching.timing());
        open.sheet().checkSize(sources.values().iterator().next().filter().isPresent() ? 1 : sources.size());
        for (Map<WantedColumn, Source> group : groups) {
            blocks.add(read(group, matching.timing()));
        }
        Origin origin = Origin.of(blocks.stream().map(Block::timeline).toList());
        origin.start().ifPresent(start -> notes.fact("Start", start.toString()));
        Map<WantedColumn, Series> series = new HashMap<>();
        Map<WantedColumn, String> accounts = new HashMap<>();
        Conversion conversion = new Conversion(open.table(), settings, notes);
        for (Block block : blocks) {
            double[] times = origin.timesOf(block.timeline());

            if (settings.isTimed()) {
                Sampling.describe(times, notes);
            }
            for (Map.Entry<WantedColumn, double[]> column : block.columns().entrySet()) {
                Source source = sources.get(column.getKey());
                String unit = conversion.apply(column.getKey(), source, column.getValue());
                series.put(column.getKey(), Series.of(times, column.getValue()));
                accounts.put(column.getKey(), " in " + times.length + " rows of " + source + ", in " + unit);
            }
        }
        List<Channel> channels = screen(sources, series);
        for (Channel channel : channels) {
            notes.fact(
                    "Column " + Wording.printable(channel.column().name()),
                    Wording.count(channel.values().length, "reading")
                            + accounts.get(channel.column())
                            + range(channel));
        }
        return new Recording(
                channels,
                matching.names(),
                origin.start().map(Start::local),
                origin.start().flatMap(Start::offset),
                origin.firstTime(),
                notes.facts(),
                notes.warnings(file));
    }

    /** The columns that one pass can read: those with the same clock and label. */
    static List<Map<WantedColumn, Source>> groups(Map<WantedColumn, Source> sources, Timing timing) {
        Map<String, Map<WantedColumn, Source>> groups = new LinkedHashMap<>();
        for (Map.Entry<WantedColumn, Source> entry : sources.entrySet()) {
            Source source = entry.getValue();
            String key = timing.clockOf(source.column()) + " "
                    + source.filter().map(Object::toString).orElse("");
            groups.putIfAbsent(key, new LinkedHashMap<>());
            groups.get(key).put(entry.getKey(), source);
        }
        return List.copyOf(groups.values());
    }

    private Block read(Map<WantedColumn, Source> group, Timing timing) throws IOException {
        List<ColumnValues> gatherers = new ArrayList<>();
        for (Source source : group.values()) {
            gatherers.add(new ColumnValues(open.table().numbers(source.column()), open.layout()));
        }
        Source first = group.values().iterator().next();
        Clock clock = timing.clocks().get(timing.clockOf(first.column())).get();
        Pass pass = new Pass(open, settings, clock, first.filter(), gatherers);
        Timeline timeline = pass.run(notes);
        int[] order = TimeOrder.sort(timeline, pass.lines());
        Map<WantedColumn, double[]> columns = new LinkedHashMap<>();
        for (Map.Entry<WantedColumn, Source> entry : group.entrySet()) {
            // Each is let go at once, so that a long record is not held twice.
            columns.put(
                    entry.getKey(),
                    gatherers.removeFirst().finish(entry.getValue().toString(), order, notes));
        }
        TimeOrder.resolveRepeats(timeline.seconds(), columns.values(), pass.lines(), notes);
        return new Block(timeline, columns);
    }

    private List<Channel> screen(Map<WantedColumn, Source> sources, Map<WantedColumn, Series> series) {
        List<Series> sensors = new ArrayList<>();
        for (WantedColumn column : sources.keySet()) {
            if (column.sensor()) {
                sensors.add(series.get(column));
            }
        }
        Screening screening = new Screening(sensors, notes);
        List<Channel> channels = new ArrayList<>();
        for (Map.Entry<WantedColumn, Source> entry : sources.entrySet()) {
            WantedColumn column = entry.getKey();
            Series readings = series.get(column);
            if (readings.size() == 0) {
                notes.warn(
                        Concern.DEAD,
                        entry.getValue() + " has no valid reading: the channel is dead and is left out. Check the"
                                + " sensor and its wiring.");
            } else if (column.sensor() && !settings.keepsSuspectReadings()) {
                readings = screening.apply(entry.getValue().toString(), readings, Conversion.isTemperature(column));
            }
            channels.add(new Channel(column, readings.times(), readings.values()));
        }
        return channels;
    }

    /** The range shows a misread at a glance. */
    private static String range(Channel channel) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : channel.values()) {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }
        return lowest > highest ? "" : ": " + Wording.number(lowest) + " to " + Wording.number(highest);
    }
}
