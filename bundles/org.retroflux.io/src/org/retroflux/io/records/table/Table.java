package org.retroflux.io.records.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Measure;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Doubles;

/**
 * A table whose header has been found.
 *
 * @param preamble the rows above the column names
 * @param rows the first rows of readings
 */
public record Table(List<Row> preamble, List<Column> columns, List<Row> rows, DecimalMarks marks) {
    /** What most of the column's first cells hold, not counting empty ones and markers. */
    public CellKind kind(Column column) {
        int[] counts = new int[CellKind.values().length];
        for (Row row : rows.subList(0, Math.min(rows.size(), 40))) {
            counts[row.kind(column.index()).ordinal()]++;
        }
        CellKind most = CellKind.EMPTY;
        int mostCount = 0;
        for (CellKind kind : List.of(CellKind.NUMBER, CellKind.STAMP, CellKind.TEXT)) {
            if (counts[kind.ordinal()] > mostCount) {
                most = kind;
                mostCount = counts[kind.ordinal()];
            }
        }
        return most;
    }

    /** The unit in the column's heading, or else the one that follows each of its first numbers. */
    public Optional<Unit> statedUnit(Column column) {
        Optional<Unit> unit = column.unit();
        for (int i = 0; i < Math.min(rows.size(), 10) && column.unit().isEmpty(); i++) {
            if (rows.get(i).kind(column.index()) == CellKind.NUMBER) {
                unit = Measure.of(rows.get(i).text(column.index())).map(Measure::unit);
                if (unit.isEmpty()) {
                    break;
                }
            }
        }
        return unit;
    }

    public NumberColumn numbers(Column column) throws IOException {
        return new NumberColumn(column, marks.of(column), statedUnit(column));
    }

    /** The column's first numbers, for a look at their trend before the decimal mark is decided. */
    public double[] glance(Column column) {
        DecimalMark mark = DecimalMark.POINT;
        for (Row row : rows) {
            if (Double.isNaN(row.number(column.index(), DecimalMark.POINT))
                    && !Double.isNaN(row.number(column.index(), DecimalMark.COMMA))) {
                mark = DecimalMark.COMMA;
            }
        }
        Doubles values = new Doubles();
        for (Row row : rows) {
            double value = row.number(column.index(), mark);
            if (!Double.isNaN(value)) {
                values.add(value);
            }
        }
        return values.toArray();
    }
}
