package org.retroflux.io.records.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.DateOrder;
import org.retroflux.io.records.cells.WrittenDate;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;

/** The dates of a column, and the order of day and month that all of them together allow. */
final class Dates {
    private static final double DAY_NANOS = 86_400e9;

    /** Rows with the same date, from {@code firstRow} to the next run. */
    private record Run(int firstRow, WrittenDate date, long line) {}

    /** The days since 1970 of each run under one order. */
    private record Reading(DateOrder order, long[] days) {
        long[] elapsed() {
            return Arrays.stream(days).map(day -> day - days[0]).toArray();
        }

        /** The most days from one run to the next; more than any if it ever steps back. */
        long longestStep() {
            long longest = 0;
            for (int i = 1; i < days.length; i++) {
                longest = Math.max(longest, days[i] < days[i - 1] ? Long.MAX_VALUE : days[i] - days[i - 1]);
            }
            return longest;
        }

        @Override
        public String toString() {
            return LocalDate.ofEpochDay(days[0]) + " (" + order + ")";
        }
    }

    private final List<Run> runs = new ArrayList<>();

    void add(int row, WrittenDate date, long line) {
        if (runs.isEmpty() || !last().equals(date)) {
            runs.add(new Run(row, date, line));
        }
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    WrittenDate last() {
        return runs.getLast().date();
    }

    /**
     * Each row's days since 1970.
     *
     * @param nanos each row's time of day
     */
    long[] resolve(Doubles nanos, Optional<DateOrder> setting, Notes notes) {
        Reading reading = choose(nanos, setting, notes);
        if (runs.getFirst().date().form() != WrittenDate.Form.SETTLED) {
            notes.fact("Time", reading.order() + (setting.isPresent() ? " (set)" : ""));
        }
        long[] days = new long[nanos.size()];
        for (int i = 0; i < runs.size(); i++) {
            int end = i + 1 < runs.size() ? runs.get(i + 1).firstRow() : days.length;
            Arrays.fill(days, runs.get(i).firstRow(), end, reading.days()[i]);
        }
        return days;
    }

    private Reading choose(Doubles nanos, Optional<DateOrder> setting, Notes notes) {
        List<Reading> possible = possible(setting.map(List::of).orElseGet(this::candidates));
        possible.sort(Comparator.comparingLong(Reading::longestStep));
        Reading best = possible.getFirst();
        // Two-digit years come first too rarely to be worth a warning where the elapsed times are the same.
        possible.removeIf(other -> other.longestStep() == Long.MAX_VALUE
                || other.order() == DateOrder.YEAR_FIRST && Arrays.equals(other.elapsed(), best.elapsed())
                || Arrays.equals(other.days(), best.days()));
        if (possible.isEmpty()) {
            return best;
        }
        Reading other = possible.getFirst();
        String doubt = "The date " + runs.getFirst().date() + " may be " + best + " or " + other;
        if (Arrays.equals(other.elapsed(), best.elapsed())) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    doubt + "; the first is taken. The elapsed times are the same either way. record.dateOrder"
                            + " decides it.");
        } else if (runsThroughMidnight(best, nanos) && other.longestStep() > 1) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    doubt + "; the first is taken, since the record then runs through midnight without a jump."
                            + " record.dateOrder decides it.");
        } else {
            throw new Refusal(
                    runs.getFirst().line(),
                    doubt + ", and the times between the rows depend on it.",
                    "Set record.dateOrder to dmy, mdy or ymd.");
        }
        return best;
    }

    private List<DateOrder> candidates() {
        Optional<WrittenDate> open = runs.stream()
                .map(Run::date)
                .filter(date -> date.form() != WrittenDate.Form.SETTLED)
                .findFirst();
        if (open.isEmpty()) {
            return List.of(DateOrder.YEAR_FIRST);
        }
        List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.DAY_FIRST));
        if (open.get().form() == WrittenDate.Form.OPEN) {
            orders.add(DateOrder.MONTH_FIRST);
        }
        if (open.get().third() < 100) {
            orders.add(DateOrder.YEAR_FIRST);
        }
        return orders;
    }

    /** The readings in which every date exists; refuses if there is none. */
    private List<Reading> possible(List<DateOrder> orders) {
        List<Reading> possible = new ArrayList<>();
        int furthest = 0;
        for (DateOrder order : orders) {
            long[] days = runs.stream()
                    .map(run -> run.date().in(order))
                    .takeWhile(Optional::isPresent)
                    .mapToLong(date -> date.orElseThrow().toEpochDay())
                    .toArray();
            furthest = Math.max(furthest, days.length);
            if (days.length == runs.size()) {
                possible.add(new Reading(order, days));
            }
        }
        if (possible.isEmpty()) {
            throw new Refusal(
                    runs.get(furthest).line(),
                    "There is no date " + runs.get(furthest).date() + " in the order that the column is read in.",
                    "Correct it, or set record.dateOrder to dmy, mdy or ymd.");
        }
        return possible;
    }

    private boolean runsThroughMidnight(Reading reading, Doubles nanos) {
        for (Run run : runs.subList(1, runs.size())) {
            if (DAY_NANOS + nanos.get(run.firstRow()) - nanos.get(run.firstRow() - 1) > DAY_NANOS / 2) {
                return false;
            }
        }
        return reading.longestStep() == 1;
    }
}
