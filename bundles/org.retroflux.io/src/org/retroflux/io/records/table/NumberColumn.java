package org.retroflux.io.records.table;

import java.util.Optional;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Measure;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;

/**
 * Reads the numbers of one column as they are written, without converting them.
 *
 * @param unit the unit that a cell may repeat after its number
 */
public record NumberColumn(Column column, DecimalMark mark, Optional<Unit> unit) {
    /** The cell's number, or NaN if it holds none. Refuses one with the other decimal mark. */
    public double read(Row row) {
        double value = row.number(column.index(), mark);
        return Double.isNaN(value) && !row.isEmpty(column.index()) ? readOddCell(row) : value;
    }

    private double readOddCell(Row row) {
        String text = row.text(column.index());
        String digits = Measure.of(text)
                .filter(measure -> unit.isPresent() && measure.unit().isSameAs(unit.get()))
                .map(Measure::digits)
                .orElse(text);
        double value = mark.parse(digits);
        if (Double.isNaN(value) && !Double.isNaN(mark.other().parse(digits))) {
            throw new Refusal(
                    row.line(),
                    Wording.quote(text) + " in " + column + " is not written with the decimal " + mark
                            + " that the column is read with.",
                    "Use one decimal mark throughout the column, or set record.decimalMark.");
        }
        return value;
    }
}
