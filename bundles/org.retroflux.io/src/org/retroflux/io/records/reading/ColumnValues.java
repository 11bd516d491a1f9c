package org.retroflux.io.records.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.retroflux.io.records.cells.Marker;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.layout.Layout;
import org.retroflux.io.records.screening.BrokenReadings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Tally;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.NumberColumn;

/** Gathers one column's numbers as written, a NaN for each row that has none. */
final class ColumnValues {
    private final NumberColumn numbers;
    private final Layout layout;
    private final Doubles values = new Doubles();
    private final BitSet broken = new BitSet();
    private final Tally unreadable = new Tally();

    ColumnValues(NumberColumn numbers, Layout layout) {
        this.numbers = numbers;
        this.layout = layout;
    }

    int cell() {
        return numbers.column().index();
    }

    void add(Row row) {
        double value = numbers.read(row);
        if (Double.isNaN(value) && !row.isEmpty(cell())) {
            String text = row.text(cell());
            Optional<Marker> marker = layout.marker(text);
            if (marker.isEmpty()) {
                unreadable.add(row.line(), () -> text);
            }
            broken.set(values.size(), marker.orElse(Marker.MISSING) == Marker.BROKEN);
        }
        values.add(value);
    }

    void addMissing() {
        values.add(Double.NaN);
    }

    void dropLast() {
        values.set(values.size() - 1, Double.NaN);
    }

    /**
     * The numbers, without those that stand for a broken sensor.
     *
     * @param order the rows in the order of their times; empty if they are in it already
     */
    double[] finish(String name, int[] order, Notes notes) {
        return finish(name, order, notes, true);
    }

    /** The same for a few rows of a growing file, which are too few to condemn the column. */
    double[] finishPart(String name, Notes notes) {
        return finish(name, new int[0], notes, false);
    }

    private double[] finish(String name, int[] order, Notes notes, boolean whole) {
        double[] all = values.toArray();
        BitSet marked = new BitSet();
        for (int i = 0; i < order.length; i++) {
            all[i] = values.get(order[i]);
            marked.set(i, broken.get(order[i]));
        }
        if (unreadable.count() > 0) {
            if (whole
                    && unreadable.count()
                            > Arrays.stream(all).filter(Double::isFinite).count()) {
                throw new Refusal(
                        "Most cells of " + name + " are no numbers (" + unreadable.where() + ").",
                        "Choose another column, or set record.delimiter if the row is split wrongly.");
            }
            notes.warn(
                    Concern.SKIPPED,
                    name + " has something other than a number in " + Wording.count(unreadable.count(), "row") + " ("
                            + unreadable.where() + "), taken as missing. Correct the cell if it holds a reading.");
        }
        BrokenReadings.remove(name, all, order.length == 0 ? broken : marked, notes);
        return all;
    }
}
