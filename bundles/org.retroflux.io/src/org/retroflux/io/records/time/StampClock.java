package org.retroflux.io.records.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;
import org.retroflux.io.records.cells.WrittenDate;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;

/** Times from dates and times of day, in one column or two, perhaps with the milliseconds in another. */
final class StampClock implements Clock {
    private static final double SECOND = 1e9;
    private static final double HOUR = 3600 * SECOND;
    private static final double DAY = 24 * HOUR;

    private final StampColumns columns;
    private final Settings settings;
    private final Stamp stamp = new Stamp();
    private final Dates dates = new Dates();

    /** Whole nanoseconds since the date's midnight, less any offset from UTC beyond the first row's. */
    private final Doubles nanos = new Doubles();

    private Optional<ZoneOffset> offset;
    private double period = DAY;

    StampClock(StampColumns columns, Settings settings) {
        this.columns = columns;
        this.settings = settings;
        offset = columns.statedOffset();
    }

    @Override
    public Tick read(Row row) {
        WrittenDate date = null;
        if (columns.date().isPresent()) {
            int cell = columns.date().get().index();
            if (row.stamp(cell, stamp) && stamp.hasDate()) {
                date = stamp.date();
            } else if (row.isEmpty(cell) && columns.isSplit() && !dates.isEmpty()) {
                date = dates.last(); // some sheets give the date only where it changes
            } else {
                return Tick.UNTIMED;
            }
        }
        if ((date == null || columns.isSplit()) && !(row.stamp(columns.clock().index(), stamp) && stamp.hasClock())) {
            return Tick.UNTIMED;
        }
        double time = timeOfDay(row, date != null) + columns.fractionNanos(row);
        if (Double.isNaN(time)) {
            return Tick.UNTIMED;
        }
        if (date != null) {
            dates.add(nanos.size(), date, row.line());
        }
        nanos.add(time);
        return Tick.TIMED;
    }

    private double timeOfDay(Row row, boolean dated) {
        if (stamp.hasOffset()) {
            if (nanos.size() == 0) {
                offset = Optional.of(ZoneOffset.ofTotalSeconds(stamp.offset()));
            }
            return stamp.nanos()
                    - SECOND
                            * (stamp.offset()
                                    - offset.map(ZoneOffset::getTotalSeconds).orElse(0));
        }
        boolean inMinutes = stamp.lacksHours() || stamp.isBarePair() && !dated && pairHasSeconds(row);
        period = inMinutes ? HOUR : DAY;
        return inMinutes && stamp.isBarePair() ? stamp.nanos() / 60.0 : stamp.nanos();
    }

    private boolean pairHasSeconds(Row row) {
        if (settings.timeUnit().isPresent()) {
            return settings.timeUnit().get().factor() <= 1;
        }
        return columns.statesMinutesAndSeconds()
                .orElseThrow(() -> new Refusal(
                        row.line(),
                        Wording.quote(row.text(columns.clock().index())) + " in " + columns.clock()
                                + " may be hours and minutes or minutes and seconds.",
                        "Set record.timeUnit to the unit of its last part, min or s."));
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        double[] times = nanos.toArray();
        if (dates.isEmpty()) {
            notes.fact("Time", columns + ", clock time");
            passMidnights(times, notes);
            return Timeline.undated(times);
        }
        notes.fact("Time", columns + ", date and time");
        long[] days = dates.resolve(nanos, settings.dateOrder(), notes);
        double first = times[0];
        for (int i = 0; i < times.length; i++) {
            times[i] = ((days[i] - days[0]) * DAY + (times[i] - first)) / SECOND;
        }
        if (offset.isEmpty()) {
            warnOfSummerTime(times, lines, notes);
        }
        LocalDateTime start = LocalDate.ofEpochDay(days[0]).atStartOfDay().plusNanos((long) first);
        return Timeline.from(new Start(start, offset), times);
    }

    /** Turns nanoseconds of the day into seconds. A step back by most of a day is a midnight; a smaller one a fault. */
    private void passMidnights(double[] times, Notes notes) {
        int wraps = 0;
        double previous = times[0];
        for (int i = 0; i < times.length; i++) {
            wraps += previous - times[i] > 0.75 * period && previous <= period ? 1 : 0;
            previous = times[i];
            times[i] = (times[i] + wraps * period) / SECOND;
        }
        if (wraps > 0) {
            notes.fact("Time", "passes " + Wording.count(wraps, period == DAY ? "midnight" : "full hour"));
        }
    }

    private static void warnOfSummerTime(double[] times, Doubles lines, Notes notes) {
        for (int i = 2; i < times.length; i++) {
            double step = times[i - 1] - times[i - 2];
            if (step < 1800 && Math.abs(times[i] - times[i - 1] - step - 3600) <= step / 2) {
                notes.warn(
                        Concern.AMBIGUOUS,
                        "The time jumps by one hour at line " + (long) lines.get(i) + ", which is read as a gap. If"
                                + " the clock went over to summer time, export the record in UTC or with its offset.");
                return;
            }
        }
    }
}
