package org.retroflux.io.records.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.retroflux.io.records.cells.DateOrder;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.table.NumberColumn;
import org.retroflux.io.records.time.Clock;
import org.retroflux.io.records.time.Start;
import org.retroflux.io.records.time.Timeline;

/** The times of a LabVIEW channel: its X_Value, or X0 + i × Delta_X, carried on through repeated segment headers. */
final class SegmentClock implements Clock {
    private static final Set<String> HEADER_KEYS = Set.of(
            "Notes",
            "Channels",
            "Samples",
            "Date",
            "Time",
            "Y_Unit_Label",
            "Y_Dimension",
            "X_Unit_Label",
            "X_Dimension",
            "X0",
            "Delta_X",
            "***End_of_Header***",
            LabView.TIME_COLUMN);

    private final int channel;
    private final Optional<NumberColumn> times;
    private final Map<String, String> segment = new HashMap<>();
    private final Doubles seconds = new Doubles();
    private Optional<Start> firstStart = Optional.empty();
    private double firstX;
    private double shift;
    private double origin;
    private double step;
    private long sample;

    /** @param channel the column whose segment header counts */
    SegmentClock(List<Row> preamble, int channel, Optional<NumberColumn> times) {
        this.channel = channel;
        this.times = times;
        preamble.forEach(this::readHeader);
    }

    /** A text that is the same for channels that are sampled together. */
    static String rate(List<Row> preamble, int channel) {
        Map<String, String> header = new SegmentClock(preamble, channel, Optional.empty()).segment;
        return header.get("X0") + " " + header.get("Delta_X");
    }

    private boolean readHeader(Row row) {
        if (row.isEmpty(0) || row.startsWithDigit(0) || !HEADER_KEYS.contains(row.text(0))) {
            return false;
        }
        segment.put(row.text(0), row.text(row.isEmpty(channel) ? 1 : channel));
        sample = 0;
        return true;
    }

    @Override
    public Tick read(Row row) {
        if (readHeader(row)) {
            return Tick.OTHER;
        }
        if (sample == 0) {
            origin = stated("X0");
            step = stated("Delta_X");
        }
        double x = times.isPresent() ? times.get().read(row) : row.isEmpty(0) ? origin + sample * step : Double.NaN;
        if (!(Math.abs(x) < 1e15)) {
            return Tick.UNTIMED;
        }
        if (sample++ == 0) {
            beginSegment(x);
        }
        seconds.add(x + shift);
        return Tick.TIMED;
    }

    /** A segment that counts from its own start again is placed by its clock time. */
    private void beginSegment(double x) {
        if (seconds.size() == 0) {
            firstStart = start();
            firstX = x;
        } else if (x + shift <= seconds.get(seconds.size() - 1) && firstStart.isPresent()) {
            shift = start().map(start -> start.secondsAfter(firstStart.orElseThrow()))
                    .orElse(shift);
        }
    }

    /** The header's decimal mark need not be that of the readings. */
    private double stated(String key) {
        return DecimalMark.POINT.parse(segment.getOrDefault(key, "").replace(',', '.'));
    }

    private Optional<Start> start() {
        Stamp stamp = new Stamp();
        if (!stamp.parse(segment.get("Date") + " " + segment.get("Time")) || !stamp.hasDate()) {
            return Optional.empty();
        }
        return stamp.date()
                .in(DateOrder.YEAR_FIRST)
                .map(date -> new Start(date.atStartOfDay().plusNanos(stamp.nanos()), Optional.empty()));
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        notes.fact("Time", times.isPresent() ? "\"X_Value\", in s" : "X0 and Delta_X of the header");
        // A first X far from 0 is on some other clock, so the header's time says nothing about it.
        return new Timeline(seconds.toArray(), firstStart.filter(unused -> Math.abs(firstX) < 1e8), false);
    }
}
