package org.retroflux.io.records.time;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Dimension;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.NumberColumn;
import org.retroflux.io.records.table.Table;

/** Decides what the numbers in a time column count. */
final class NumericTime {
    private static final Start SPREADSHEET_EPOCH = new Start(LocalDateTime.of(1899, 12, 30, 0, 0), Optional.empty());
    private static final Start UNIX_EPOCH = new Start(LocalDateTime.of(1970, 1, 1, 0, 0), Optional.of(ZoneOffset.UTC));

    private final Table table;
    private final Settings settings;
    private final Notes notes;

    NumericTime(Table table, Settings settings, Notes notes) {
        this.table = table;
        this.settings = settings;
        this.notes = notes;
    }

    Optional<Unit> statedUnit(Column column) {
        return table.statedUnit(column).filter(Unit::isTime).or(() -> TimeNames.unitInName(column));
    }

    /** For a column of sample numbers, {@code step} seconds apart. */
    Supplier<Clock> counted(Column column, double step, String source) throws IOException {
        Unit unit = new Unit("sample", Dimension.TIME, step, 0);
        return clock(column, unit, Optional.empty(), "sample numbers " + Wording.number(step) + " s apart " + source);
    }

    /** For a column of times. */
    Supplier<Clock> timed(Column column) throws IOException {
        Optional<Unit> stated = statedUnit(column);
        Optional<Unit> known = settings.timeUnit().or(() -> stated);
        if (stated.isPresent() && !stated.get().isSameAs(known.orElseThrow())) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "The file gives " + column + " in " + stated.get() + ", but record.timeUnit says " + known.get()
                            + " and is followed.");
        }
        double[] values = table.glance(column);
        double first = values.length == 0 ? 0 : values[0];
        Unit unit = known.orElseGet(() -> guessUnit(column, values));
        if (unit.isSameAs(Unit.DAY) && isSerialDate(first)) {
            return serial(column);
        }
        if (isUnixTime(unit.toBase(first))) {
            return clock(column, unit, Optional.of(UNIX_EPOCH), unit + " since 1970");
        }
        String source = settings.timeUnit().isPresent() ? " (set)" : known.isPresent() ? "" : " (assumed)";
        return clock(column, unit, Optional.empty(), "in " + unit + source);
    }

    private Unit guessUnit(Column column, double[] values) {
        double first = values.length == 0 ? 0 : values[0];
        double step = values.length < 2 ? 0 : (values[values.length - 1] - first) / (values.length - 1);
        String advice = " record.timeUnit decides it.";
        if (isSerialDate(first) && TimeNames.suggestsDate(column)) {
            return Unit.DAY;
        }
        if (isSerialDate(first) && step > 0 && step < 0.9e-3) { // as seconds, faster than 1 kHz and begun hours ago
            notes.warn(Concern.AMBIGUOUS, column + " is read as a spreadsheet's serial dates, in days." + advice);
            return Unit.DAY;
        }
        for (Unit unit : List.of(Unit.MILLISECOND, Unit.MICROSECOND)) {
            if (isUnixTime(unit.toBase(first))) {
                notes.warn(Concern.AMBIGUOUS, column + " is read as " + unit + " since 1970." + advice);
                return unit;
            }
        }
        if (isSerialDate(first) && step > 0 && step < 0.05) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    column + " is read as seconds, but could hold a spreadsheet's serial dates, in days." + advice);
        } else if (!column.remark().isEmpty() || column.unit().isPresent()) {
            String stated = column.unit().map(Unit::symbol).orElse(column.remark());
            notes.warn(
                    Concern.AMBIGUOUS,
                    column + " is read as seconds, since " + Wording.quote(stated) + " is no known unit of time."
                            + advice);
        }
        return Unit.SECOND;
    }

    /** The column of whole serial days that belongs to a column of fractions of a day. */
    Optional<Column> dayColumn(Column fractions) {
        if (!Arrays.stream(table.glance(fractions)).allMatch(value -> value >= 0 && value < 1)) {
            return Optional.empty();
        }
        return table.columns().stream()
                .filter(column -> TimeNames.suggestsDate(column) && table.kind(column) == CellKind.NUMBER)
                .filter(column -> Arrays.stream(table.glance(column)).allMatch(d -> isSerialDate(d) && d % 1 == 0))
                .findFirst();
    }

    /** For days and fractions of a day in two columns. */
    Supplier<Clock> serial(Column days, Column fractions) throws IOException {
        List<NumberColumn> terms = List.of(table.numbers(days), table.numbers(fractions));
        String description = days + " plus " + fractions + ", a spreadsheet's serial dates";
        return () -> new NumberClock(terms, Unit.DAY, Optional.of(SPREADSHEET_EPOCH), description);
    }

    private Supplier<Clock> serial(Column column) throws IOException {
        return clock(column, Unit.DAY, Optional.of(SPREADSHEET_EPOCH), "a spreadsheet's serial dates");
    }

    private Supplier<Clock> clock(Column column, Unit unit, Optional<Start> epoch, String how) throws IOException {
        List<NumberColumn> terms = List.of(table.numbers(column));
        return () -> new NumberClock(terms, unit, epoch, column + ", " + how);
    }

    /** From 1982 to 2064. */
    private static boolean isSerialDate(double days) {
        return days > 30_000 && days < 60_000;
    }

    /** From 1998 to 2065. */
    private static boolean isUnixTime(double seconds) {
        return seconds > 9e8 && seconds < 3e9;
    }
}
