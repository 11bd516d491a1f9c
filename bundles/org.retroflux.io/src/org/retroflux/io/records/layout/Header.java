package org.retroflux.io.records.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.Headings;

/**
 * A table's header.
 *
 * @param namesLine the line with the column names; in a table without them, the first line of readings
 * @param lastLine the line after which the readings begin
 */
public record Header(long namesLine, long lastLine, List<Column> columns) {
    static Header of(Row names) {
        return new Header(names.line(), names.line(), Headings.columns(names.texts()));
    }

    Header withUnits(Row units) {
        return with(column -> column.withUnit(units.text(column.index()))).endingAt(units.line());
    }

    Header with(UnaryOperator<Column> change) {
        return new Header(namesLine, lastLine, columns.stream().map(change).toList());
    }

    Header endingAt(long line) {
        return new Header(namesLine, Math.max(lastLine, line), columns);
    }

    /** With columns without a name added up to the given number. */
    public Header widenedTo(int width) {
        List<Column> all = new ArrayList<>(columns);
        while (all.size() < width) {
            all.add(Headings.column(all.size(), ""));
        }
        return new Header(namesLine, lastLine, all);
    }
}
