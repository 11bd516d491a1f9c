package org.retroflux.io.records.time;

import java.util.OptionalDouble;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Tally;

/** Times from the count of rows, for a table that has no time column. */
final class RowClock implements Clock {
    private final OptionalDouble step;
    private final String description;
    private final Doubles seconds = new Doubles();
    private final Tally uncounted = new Tally();
    private long pendingLine;

    /** @param step in s; without one the table must have a single row */
    RowClock(OptionalDouble step, String description) {
        this.step = step;
        this.description = description;
    }

    @Override
    public Tick read(Row row) {
        boolean isSample = false;
        for (int cell = 0; cell < row.size() && !isSample; cell++) {
            isSample = row.kind(cell) == CellKind.NUMBER || row.kind(cell) == CellKind.MARKER;
        }
        if (!isSample) {
            return Tick.UNTIMED;
        }
        if (pendingLine > 0 && row.line() > pendingLine) {
            uncounted.add(pendingLine);
        }
        pendingLine = row.line() + 1;
        seconds.add(seconds.size() * step.orElse(0));
        return Tick.TIMED;
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        if (step.isEmpty() && seconds.size() > 1) {
            throw new Refusal(description, "Set record.timeColumn, or record.sampleStep to the seconds between rows.");
        }
        notes.fact("Time", step.isEmpty() ? "none: a single row" : description);
        if (uncounted.count() > 0) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "Rows without a number are not counted as samples (" + uncounted.where()
                            + "). If they stand for missing readings, write NaN in them.");
        }
        return Timeline.undated(seconds.toArray());
    }
}
