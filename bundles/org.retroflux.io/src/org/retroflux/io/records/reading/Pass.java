package org.retroflux.io.records.reading;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Tally;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.time.Clock;
import org.retroflux.io.records.time.Timeline;

/** One pass through a table's rows, for the columns that share a clock and a label. */
final class Pass {
    private final OpenTable open;
    private final Clock clock;
    private final Optional<Labels.Filter> filter;
    private final List<ColumnValues> columns;
    private final RowShape shape;
    private final Doubles lines = new Doubles();
    private final Tally blank = new Tally();
    private final Tally text = new Tally();
    private final Tally untimed = new Tally();
    private final Tally incomplete = new Tally();
    private long rowsSeen;
    private long lastLine;
    private int lastSize;
    private int previousSize;

    Pass(OpenTable open, Settings settings, Clock clock, Optional<Labels.Filter> filter, List<ColumnValues> columns) {
        this.open = open;
        this.clock = clock;
        this.filter = filter;
        this.columns = columns;
        shape = new RowShape(open, settings);
    }

    /** Fills the columns and returns the times of their rows. */
    Timeline run(Notes notes) throws IOException {
        open.sheet().read(this::take);
        if (lines.size() == 0) {
            throw new Refusal(
                    open.table().rows().getFirst().line(),
                    "No row has a time that can be read.",
                    "Check record.timeColumn and record.headerRow.");
        }
        Timeline timeline = clock.finish(lines, notes);
        dropCutNumber(notes);
        report(notes);
        return timeline;
    }

    /** The line of each row that was used. */
    Doubles lines() {
        return lines;
    }

    /** A logger that is stopped as it writes leaves a short last line, whose last number may lack digits. */
    private void dropCutNumber(Notes notes) throws IOException {
        if (lastLine == lines.get(lines.size() - 1)
                && lastSize < previousSize
                && open.sheet().endsInMidLine()) {
            for (ColumnValues column : columns) {
                if (column.cell() == lastSize - 1) {
                    column.dropLast();
                    notes.warn(
                            Concern.SKIPPED,
                            "The file ends in the middle of line " + lastLine + ", so its last number is left out."
                                    + " If it is whole, end the line.");
                }
            }
        }
    }

    private boolean take(Row row) {
        if (row.line() <= open.header().lastLine()) {
            return true;
        }
        lastLine = row.line();
        Limits.checkReadings(++rowsSeen, columns.size());
        if (row.length() == 0) {
            blank.add(row.line());
        } else if (row.isComment() || RowShape.isSummary(row)) {
            text.add(row.line(), row::toString);
        } else if (filter.isEmpty() || filter.get().passes(row)) {
            switch (clock.read(row)) {
                case TIMED -> use(row);
                case UNTIMED -> skip(row);
                case OTHER -> text.add(row.line(), row::toString);
            }
        }
        return true;
    }

    private void use(Row row) {
        shape.check(row);
        lines.add(row.line());
        previousSize = lastSize;
        lastSize = row.size();
        boolean unclear = shape.lacksUnknownCell(row);
        if (unclear) {
            incomplete.add(row.line(), row::toString);
        }
        for (int i = 0; i < columns.size(); i++) {
            if (unclear) {
                columns.get(i).addMissing();
            } else {
                columns.get(i).add(row);
            }
        }
    }

    private void skip(Row row) {
        boolean hasReading = false;
        for (ColumnValues column : columns) {
            hasReading |= row.kind(column.cell()) == CellKind.NUMBER;
        }
        // A line that was not split as the others are may hold readings all the same.
        if (!shape.repeatsNames(row) && (hasReading || row.startsWithDigit(0) && row.kind(0) == CellKind.TEXT)) {
            untimed.add(row.line(), row::toString);
        } else {
            text.add(row.line(), row::toString);
        }
    }

    private void report(Notes notes) {
        long skipped = blank.count() + text.count() + untimed.count();
        notes.fact(
                "Rows",
                lines.size() + " used (lines " + (long) lines.get(0) + " to " + (long) lines.get(lines.size() - 1)
                        + "), " + skipped + " skipped");
        if (blank.count() > 0) {
            notes.fact("Skipped", blank.count() + " blank");
        }
        if (text.count() > 0) {
            notes.fact("Skipped", text.count() + " without readings (" + text.where() + ")");
        }
        if (untimed.count() > 0) {
            notes.fact("Skipped", untimed.count() + " without a time");
            notes.warn(
                    Concern.SKIPPED,
                    "Numbers without a readable time are left out in " + Wording.count(untimed.count(), "row") + " ("
                            + untimed.where() + "). Correct the time if they are readings.");
        }
        if (incomplete.count() > 0) {
            notes.warn(
                    Concern.SKIPPED,
                    "A cell is missing in " + Wording.count(incomplete.count(), "row") + " (" + incomplete.where()
                            + "), and between spaces it is not clear which, so the row is left out. Write NaN in its"
                            + " place.");
        }
        shape.report(notes);
    }
}
