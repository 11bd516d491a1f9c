package org.retroflux.io.records.layout;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import org.retroflux.io.records.cells.DateOrder;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.time.Clock;
import org.retroflux.io.records.time.Start;
import org.retroflux.io.records.time.Timeline;

/** Times from sample numbers, with the step and the start found from ISO stamps that are cut off at the minute. */
final class CountedClock implements Clock {
    private static final int MINUTE = 60;

    private final int counterCell;
    private final int stampCell;
    private final Stamp stamp = new Stamp();
    private final Doubles counts = new Doubles();
    private final Doubles stamps = new Doubles();
    private final Doubles events = new Doubles();

    CountedClock(int counterCell, int stampCell) {
        this.counterCell = counterCell;
        this.stampCell = stampCell;
    }

    @Override
    public Tick read(Row row) {
        double count = row.number(counterCell, DecimalMark.POINT);
        Optional<LocalDate> date = row.stamp(stampCell, stamp) && stamp.hasDate()
                ? stamp.date().in(DateOrder.YEAR_FIRST)
                : Optional.empty();
        if (!(Math.abs(count) < 1e9) || date.isEmpty()) {
            return Tick.UNTIMED;
        }
        if (row.width() <= Math.max(counterCell, stampCell) + 1) { // an event takes a number but no time
            events.add(count);
            return Tick.OTHER;
        }
        counts.add(count);
        stamps.add(date.get().toEpochDay() * 86_400.0 + stamp.nanos() / 1e9 - stamp.offset());
        return Tick.TIMED;
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        discountEvents();
        double firstCount = counts.quantile(0);
        double step =
                Math.rint((stamps.quantile(1) - stamps.quantile(0)) / Math.max(1, counts.quantile(1) - firstCount));
        double[] seconds = new double[counts.size()];
        double start = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = step * (counts.get(i) - firstCount);
            start = Math.max(start, stamps.get(i) - seconds[i]); // no sample is earlier than its stamp
        }
        for (int i = 0; i < seconds.length; i++) {
            if (step == 0 || start + seconds[i] - stamps.get(i) >= MINUTE) {
                throw new Refusal(
                        (long) lines.get(i),
                        "The sample numbers and the time stamps do not agree on one step.",
                        "Sort the rows by their number, and set record.timeColumn and record.sampleStep.");
            }
        }
        notes.fact("Time", "sample numbers " + Wording.number(step) + " s apart, as the stamps show; rows sorted");
        LocalDateTime local = LocalDateTime.ofEpochSecond((long) start, 0, ZoneOffset.UTC);
        return new Timeline(seconds, Optional.of(new Start(local, Optional.of(ZoneOffset.UTC))), true);
    }

    private void discountEvents() {
        double[] sorted = events.toArray();
        Arrays.sort(sorted);
        for (int i = 0; i < counts.size(); i++) {
            counts.set(i, counts.get(i) - (Math.abs(Arrays.binarySearch(sorted, counts.get(i)) + 1)));
        }
    }
}
