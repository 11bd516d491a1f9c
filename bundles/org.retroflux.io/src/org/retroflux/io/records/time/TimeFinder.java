package org.retroflux.io.records.time;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Table;

/** Finds the column that holds a table's time. */
public final class TimeFinder {
    private final Table table;
    private final Settings settings;
    private final Notes notes;
    private final NumericTime numeric;

    private final Set<Integer> taken;

    /** @param taken the places of the columns that hold wanted readings */
    public TimeFinder(Table table, Set<Integer> taken, Settings settings, Notes notes) {
        this.table = table;
        this.settings = settings;
        this.notes = notes;
        numeric = new NumericTime(table, settings, notes);
        this.taken = taken;
    }

    public Timing find() throws IOException {
        if (settings.timeColumn().isPresent()) {
            return named(settings.timeColumn().get());
        }
        Optional<Column> stamps = stamps();
        Optional<Column> numbers = first(
                        CellKind.NUMBER,
                        column -> TimeNames.isTime(column) && !TimeNames.suggestsDate(column) && !isConstant(column))
                .or(() -> first(CellKind.NUMBER, column -> TimeNames.isTime(column) && !isConstant(column)))
                .or(() -> first(CellKind.NUMBER, TimeNames::isTime))
                .or(() -> first(CellKind.NUMBER, column -> TimeNames.suggestsTime(column) && rises(column)));
        Optional<Column> time = numbers.filter(column -> stamps.isEmpty() || isFiner(column, stamps.get()))
                .or(() -> stamps);
        if (time.isEmpty()) {
            return withoutTimeColumn();
        }
        if (settings.sampleStep().isPresent()) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "record.sampleStep is not used, since " + time.get() + " holds the time. If that column counts"
                            + " samples, name it in record.timeColumn.");
        }
        Timing timing = withSiblings(time.get());
        if (stamps.isEmpty() || time.equals(stamps) || timing.clocks().size() > 1) {
            return timing;
        }
        StampColumns anchor = StampColumns.around(table, stamps.get());
        Set<Integer> places = new HashSet<>(timing.columns());
        places.addAll(anchor.places());
        Supplier<Clock> elapsed = timing.clocks().get(0);
        return isConstant(anchor.clock()) || anchor.isUnclear(table)
                ? timing
                : Timing.shared(places, () -> new AnchoredClock(elapsed.get(), new StampClock(anchor, settings)));
    }

    private Timing named(String name) throws IOException {
        ColumnFinder finder = new ColumnFinder(table.columns());
        Column column = finder.find(name)
                .orElseThrow(() -> new Refusal(
                        "There is no time column " + Wording.quote(name) + ". The columns are " + finder.listing()
                                + ".",
                        "Correct record.timeColumn."));
        if (settings.sampleStep().isPresent() && table.kind(column) != CellKind.STAMP) {
            return Timing.shared(
                    Set.of(column.index()),
                    numeric.counted(column, settings.sampleStep().getAsDouble(), "(set)"));
        }
        Set<Integer> places = new HashSet<>();
        return Timing.shared(places, clock(column, places));
    }

    private Optional<Column> first(CellKind kind, Predicate<Column> test) {
        for (Column column : table.columns()) {
            if (!taken.contains(column.index()) && table.kind(column) == kind && test.test(column)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** A column of stamps that move on comes before one that repeats the date of the test. */
    private Optional<Column> stamps() {
        return first(CellKind.STAMP, column -> TimeNames.isTime(column) && !isConstant(column))
                .or(() -> first(CellKind.STAMP, column -> !isConstant(column)))
                .or(() -> first(CellKind.STAMP, TimeNames::isTime))
                .or(() -> first(CellKind.STAMP, TimeNames::suggestsTime));
    }

    /** Stamps leave no doubt about their unit, so elapsed time is preferred only where it says more. */
    private boolean isFiner(Column numbers, Column stamps) {
        StampColumns parts = StampColumns.around(table, stamps);
        if (!rises(numbers) || parts.fraction().isPresent()) {
            return isConstant(parts.clock()) && parts.fraction().isEmpty();
        }
        Stamp stamp = new Stamp();
        double[] seconds = table.rows().stream()
                .mapToDouble(row -> row.stamp(parts.clock().index(), stamp) ? stamp.nanos() / 1e9 : Double.NaN)
                .filter(Double::isFinite)
                .toArray();
        if (isConstant(parts.clock()) || parts.isUnclear(table)) {
            return true;
        }
        double[] values = table.glance(numbers);
        Unit unit = settings.timeUnit().or(() -> numeric.statedUnit(numbers)).orElse(Unit.SECOND);
        boolean wholeSeconds = Arrays.stream(seconds).allMatch(second -> second % 1 == 0);
        boolean wholeMinutes = Arrays.stream(seconds).allMatch(second -> second % 60 == 0);
        double stampSpan = (seconds[seconds.length - 1] - seconds[0] + 86_400) % 86_400;
        double span = unit.toBase(values[values.length - 1] - values[0]);
        return wholeSeconds && Math.abs(span - stampSpan) <= (wholeMinutes ? 60 : 1);
    }

    /** Sensors logged at different rates may each have a time column to their left. */
    private Timing withSiblings(Column time) throws IOException {
        Set<Integer> places = new HashSet<>();
        NavigableMap<Integer, Supplier<Clock>> clocks = new TreeMap<>(Map.of(0, clock(time, places)));
        List<Column> columns = table.columns();
        boolean readingsBetween = false;
        for (int i = time.index() + 1; i + 1 < columns.size(); i++) {
            Column column = columns.get(i);
            boolean timeLike = (TimeNames.isTime(column) || TimeNames.suggestsTime(column))
                    && table.kind(column) == table.kind(time)
                    && !places.contains(i);
            if (timeLike && readingsBetween && !taken.contains(i)) {
                if (TimeNames.stem(column, columns.get(i + 1))
                        .equals(TimeNames.stem(time, columns.get(time.index() + 1)))) {
                    Limits.checkClocks(clocks.size() + 1);
                    clocks.put(i, clock(column, places));
                    readingsBetween = false;
                } else if (taken.stream().anyMatch(place -> place > column.index()) && !isConstant(column)) {
                    notes.warn(
                            Concern.AMBIGUOUS,
                            "All readings take their time from " + time + ", though " + column
                                    + " may be a time too. record.timeColumn decides it.");
                }
            }
            readingsBetween |= !timeLike && !places.contains(i);
        }
        return new Timing(places, clocks);
    }

    /** The clock of a time column; adds the columns that it reads to {@code places}. */
    private Supplier<Clock> clock(Column column, Set<Integer> places) throws IOException {
        if (table.kind(column) == CellKind.STAMP) {
            StampColumns parts = StampColumns.around(table, column);
            places.addAll(parts.places());
            return () -> new StampClock(parts, settings);
        }
        places.add(column.index());
        Optional<Column> days = numeric.dayColumn(column);
        days.ifPresent(day -> places.add(day.index()));
        return days.isPresent() ? numeric.serial(days.get(), column) : numeric.timed(column);
    }

    private Timing withoutTimeColumn() throws IOException {
        Optional<Column> unreadable = first(CellKind.TEXT, TimeNames::isTime);
        OptionalDouble step =
                settings.sampleStep().isPresent() ? settings.sampleStep() : StatedStep.in(table.preamble());
        if (unreadable.isPresent() && step.isEmpty()) {
            Row row = table.rows().getFirst();
            throw new Refusal(
                    row.line(),
                    Wording.quote(row.text(unreadable.get().index())) + " in " + unreadable.get() + " is no time.",
                    "Write times as numbers or like 2024-03-05 14:02:11, or set record.sampleStep.");
        }
        Optional<Column> counter = first(CellKind.NUMBER, column -> TimeNames.isCounter(column) && rises(column));
        String source = settings.sampleStep().isPresent() ? "(set)" : "(stated above the table)";
        if (step.isPresent()) {
            String description = "rows " + Wording.number(step.getAsDouble()) + " s apart " + source;
            return counter.isPresent()
                    ? Timing.shared(
                            Set.of(counter.get().index()), numeric.counted(counter.get(), step.getAsDouble(), source))
                    : Timing.shared(Set.of(), () -> new RowClock(step, description));
        }
        Optional<Column> guess = first(CellKind.NUMBER, column -> column.index() == 0 && mayBeUnnamedTime(column));
        if (guess.isPresent()) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "No column is named as the time, so the first, " + guess.get() + ", is taken for it."
                            + " record.timeColumn or record.sampleStep decides it.");
            return withSiblings(guess.get());
        }
        String fault = counter.map(column -> column + " counts the samples, but nothing says how far apart they are.")
                .orElse("No column holds the time. The columns are " + new ColumnFinder(table.columns()).listing()
                        + ".");
        return Timing.shared(Set.of(), () -> new RowClock(step, fault));
    }

    /** Not 1, 2, 3 or 0, 1, 2, which may count rows, and not a temperature that happens to rise. */
    private boolean mayBeUnnamedTime(Column column) {
        double[] values = table.glance(column);
        if (TimeNames.isCounter(column) || column.unit().isPresent() || !rises(column)) {
            return false;
        }
        boolean counts = IntStream.range(0, values.length).allMatch(i -> values[i] == Math.rint(values[0]) + i);
        boolean fromZero = Math.abs(values[0]) <= 2 * (values[1] - values[0]);
        return settings.timeUnit().isPresent()
                || !counts && (fromZero || column.title().isEmpty());
    }

    private boolean rises(Column column) {
        double[] values = table.glance(column);
        int falls = 0;
        for (int i = 1; i < values.length; i++) {
            falls += values[i] < values[i - 1] ? 1 : 0;
        }
        // An odd step back is a fault to report, not a reason to look for another column.
        return values.length > 1 && falls <= values.length / 20 && values[values.length - 1] > values[0];
    }

    private boolean isConstant(Column column) {
        String first = "";
        for (Row row : table.rows()) {
            if (row.kind(column.index()).isValue()) {
                if (!first.isEmpty() && !first.equals(row.text(column.index()))) {
                    return false;
                }
                first = row.text(column.index());
            }
        }
        return true;
    }
}
