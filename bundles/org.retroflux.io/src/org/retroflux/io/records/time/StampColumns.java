package org.retroflux.io.records.time;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.Table;

/**
 * The columns that make up a time stamp.
 *
 * @param clock the column with the time of day, which may be the same as {@code date}
 * @param fraction a column with the part of the second, and named after its unit
 */
record StampColumns(Optional<Column> date, Column clock, Optional<Column> fraction) {
    /** The stamp that {@code column} is part of, with the date, time of day or milliseconds beside it. */
    static StampColumns around(Table table, Column column) {
        Stamp own = firstStamp(table, column);
        Optional<Column> date = own.hasDate() ? Optional.of(column) : Optional.empty();
        Column clock = column;
        if (!own.hasDate()) {
            date = nearest(table, column, other -> holdsOnlyDates(table, other));
        } else if (holdsOnlyDates(table, column)) {
            clock = nearest(table, column, other -> !firstStamp(table, other).hasDate())
                    .orElse(column);
        }
        Optional<Column> fraction = Optional.empty();
        for (int index : new int[] {clock.index() - 1, clock.index() + 1}) {
            if (index >= 0
                    && index < table.columns().size()
                    && isFraction(table, table.columns().get(index))) {
                fraction = Optional.of(table.columns().get(index));
            }
        }
        return new StampColumns(date, clock, fraction);
    }

    private static Optional<Column> nearest(Table table, Column column, Predicate<Column> test) {
        return table.columns().stream()
                .filter(other -> table.kind(other) == CellKind.STAMP && test.test(other))
                .min(Comparator.comparingInt(other -> Math.abs(other.index() - column.index())));
    }

    static Stamp firstStamp(Table table, Column column) {
        Stamp stamp = new Stamp();
        for (Row row : table.rows()) {
            if (row.stamp(column.index(), stamp)) {
                break;
            }
        }
        return stamp;
    }

    /** A workbook's dates come with the time 00:00:00. */
    private static boolean holdsOnlyDates(Table table, Column column) {
        Stamp stamp = new Stamp();
        return table.rows().stream()
                .allMatch(row -> !row.stamp(column.index(), stamp) || stamp.hasDate() && stamp.nanos() == 0);
    }

    /** A column "ms" that counts on past the second is an elapsed time instead. */
    private static boolean isFraction(Table table, Column column) {
        Optional<Unit> unit = Unit.of(column.name()).filter(named -> named.isTime() && named.factor() < 1);
        return unit.isPresent()
                && Arrays.stream(table.glance(column)).allMatch(v -> unit.get().toBase(v) < 1);
    }

    /** Whether the times are like 14:02 and nothing says what the parts are. */
    boolean isUnclear(Table table) {
        return date.isEmpty()
                && firstStamp(table, clock).isBarePair()
                && statesMinutesAndSeconds().isEmpty();
    }

    boolean isSplit() {
        return date.isPresent() && date.get().index() != clock.index();
    }

    Set<Integer> places() {
        Set<Integer> places = new TreeSet<>(Set.of(clock.index()));
        date.ifPresent(column -> places.add(column.index()));
        fraction.ifPresent(column -> places.add(column.index()));
        return places;
    }

    /** 0 without such a column; NaN if its cell holds no number. */
    double fractionNanos(Row row) {
        if (fraction.isEmpty()) {
            return 0;
        }
        double factor = fraction.get().name().charAt(0) == 'n'
                ? 1
                : isMillis(fraction.get().name()) ? 1e6 : 1e3;
        double nanos = Math.rint(factor * row.number(fraction.get().index(), DecimalMark.POINT));
        return nanos >= 0 && nanos <= 1e9 ? nanos : Double.NaN;
    }

    private static boolean isMillis(String name) {
        return name.regionMatches(true, 0, "ms", 0, 2) || name.regionMatches(true, 0, "milli", 0, 5);
    }

    /** The offset in a heading such as "Date Time, GMT-05:00". */
    Optional<ZoneOffset> statedOffset() {
        Matcher zone = Pattern.compile("(?:GMT|UTC) ?(?:([+-])(1[0-4]|0?\\d)(?::?([0-5]\\d))?)?")
                .matcher(clock.title());
        if (!zone.find()) {
            return Optional.empty();
        }
        int minutes = zone.group(1) == null
                ? 0
                : 60 * Integer.parseInt(zone.group(2)) + Integer.parseInt(Objects.toString(zone.group(3), "0"));
        return Optional.of(ZoneOffset.ofTotalSeconds(("-".equals(zone.group(1)) ? -60 : 60) * minutes));
    }

    /** What the heading says about times of two parts: true for mm:ss, false for hh:mm. */
    Optional<Boolean> statesMinutesAndSeconds() {
        String heading = (clock.title() + " " + clock.remark()).toLowerCase(Locale.ROOT);
        if (heading.contains("h:m")) {
            return Optional.of(false);
        }
        return heading.contains("m:s") || heading.contains("min:s") ? Optional.of(true) : Optional.empty();
    }

    @Override
    public String toString() {
        return (isSplit() ? date.orElseThrow() + " and " : "")
                + clock
                + fraction.map(column -> " plus " + column).orElse("");
    }
}
