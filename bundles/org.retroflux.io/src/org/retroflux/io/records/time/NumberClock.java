package org.retroflux.io.records.time;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.table.NumberColumn;

/** Times from a column of plain numbers: elapsed time, sample numbers, or the time since an epoch. */
final class NumberClock implements Clock {
    private final List<NumberColumn> terms;
    private final Unit unit;
    private final Optional<Start> epoch;
    private final String description;
    private final Doubles values = new Doubles();

    /** @param terms the columns whose sum is the time; a spreadsheet may hold the day and its fraction apart */
    NumberClock(List<NumberColumn> terms, Unit unit, Optional<Start> epoch, String description) {
        this.terms = terms;
        this.unit = unit;
        this.epoch = epoch;
        this.description = description;
    }

    @Override
    public Tick read(Row row) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            sum += terms.get(i).read(row);
        }
        double seconds = unit.toBase(sum);
        if (!(Math.abs(seconds) < 1e15)) { // NaN, or a marker such as 9.9E+37
            return Tick.UNTIMED;
        }
        values.add(seconds);
        return Tick.TIMED;
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        notes.fact("Time", description);
        double[] seconds = values.toArray();
        if (epoch.isEmpty()) {
            return Timeline.undated(seconds);
        }
        // A serial date is good to about a microsecond and is meant to the millisecond.
        double ticks = unit.isSameAs(Unit.DAY) ? 1e3 : 1e6;
        double first = Math.rint(seconds[0] * ticks);
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = (Math.rint(seconds[i] * ticks) - first) / ticks;
        }
        long whole = (long) Math.floor(first / ticks);
        LocalDateTime start =
                epoch.get().local().plusSeconds(whole).plusNanos(Math.round((first - whole * ticks) * 1e9 / ticks));
        return Timeline.from(new Start(start, epoch.get().offset()), seconds);
    }
}
