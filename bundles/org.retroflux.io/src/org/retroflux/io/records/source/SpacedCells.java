package org.retroflux.io.records.source;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Stamp;

/** The cells of a table that is set out with spaces, where a space may also stand inside a cell. */
final class SpacedCells {
    private SpacedCells() {}

    /** Appends the text between two spaces, which may be nothing or may hold tabs. */
    static void add(Row row, char[] buffer, int offset, int length) {
        int start = offset;
        for (int i = offset; i <= offset + length; i++) {
            if (i == offset + length || buffer[i] == '\t') {
                if (i > start) {
                    row.add(buffer, start, i - start);
                }
                start = i + 1;
            }
        }
    }

    /** Puts a date, its time and AM or PM back into one cell, and a name together with its unit. */
    static Row rejoin(Row row) {
        if (isAllNumbers(row)) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : row.texts()) {
            if (!cells.isEmpty() && belongTogether(cells.getLast(), cell)) {
                cells.add(cells.removeLast() + " " + cell);
            } else {
                cells.add(cell);
            }
        }
        row.begin(row.line());
        cells.forEach(row::add);
        return row;
    }

    private static boolean isAllNumbers(Row row) {
        for (int cell = 0; cell < row.size(); cell++) {
            if (row.kind(cell) != CellKind.NUMBER) {
                return false;
            }
        }
        return true;
    }

    private static boolean belongTogether(String left, String right) {
        if (left.isEmpty() || right.isEmpty() || left.length() > 100) {
            return false;
        }
        boolean nameAndUnit = Character.isLetter(left.charAt(0)) && "([".indexOf(right.charAt(0)) >= 0;
        boolean bracketOpen =
                left.lastIndexOf('(') > left.lastIndexOf(')') || left.lastIndexOf('[') > left.lastIndexOf(']');
        boolean dateAndTime = "date".equalsIgnoreCase(left) && "time".equalsIgnoreCase(right);
        boolean clockPart = right.indexOf(':') > 0 || "AM".equalsIgnoreCase(right) || "PM".equalsIgnoreCase(right);
        return nameAndUnit || bracketOpen || dateAndTime || clockPart && new Stamp().parse(left + " " + right);
    }
}
