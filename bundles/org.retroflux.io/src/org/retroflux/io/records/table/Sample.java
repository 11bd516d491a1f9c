package org.retroflux.io.records.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.source.Sheet;
import org.retroflux.io.records.support.Limits;

/** The first rows of a sheet, from which its layout is recognised. Blank rows are left out. */
public final class Sample {
    private static final int ENOUGH_DATA_ROWS = 200;
    private static final int MOST_CELLS = 200_000;

    private final List<Row> rows = new ArrayList<>();
    private int dataRows;
    private long cells;

    public Sample(Sheet sheet) throws IOException {
        sheet.read(this::take);
    }

    private boolean take(Row row) {
        if (row.width() > 0) {
            rows.add(row.copy());
            dataRows += row.valueCount() >= 2 ? 1 : 0;
            cells += row.size() + row.length() / 16;
        }
        return dataRows < ENOUGH_DATA_ROWS && row.line() < Limits.HEADER_LINES + ENOUGH_DATA_ROWS && cells < MOST_CELLS;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The place of the first row that passes the test, or -1. */
    public int indexOf(Predicate<Row> test) {
        for (int i = 0; i < rows.size(); i++) {
            if (test.test(rows.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The rows above the given line. */
    public List<Row> above(long line) {
        List<Row> above = new ArrayList<>(rows);
        above.removeIf(row -> row.line() >= line);
        return above;
    }

    /** The rows below the given line that hold a number or a time stamp and are no comment. */
    public List<Row> dataBelow(long line) {
        List<Row> below = new ArrayList<>(rows);
        below.removeIf(row -> row.line() <= line || row.isComment() || row.valueCount() == 0);
        return below;
    }
}
