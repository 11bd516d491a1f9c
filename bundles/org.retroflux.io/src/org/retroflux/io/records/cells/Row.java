package org.retroflux.io.records.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Refusal;

/** One row of a table. Its cells share one buffer, so reading a long file allocates nothing for each row. */
public final class Row {
    private char[] characters = new char[64];
    private int[] ends = new int[8];
    private final BitSet storedAsNumber = new BitSet();
    private int size;
    private long line;

    /** Empties the row, which then stands for the given line, counted from 1. */
    public void begin(long number) {
        line = number;
        size = 0;
        storedAsNumber.clear();
    }

    /** Appends a cell without its padding. */
    public void add(char[] text, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(text[from])) {
            from++;
        }
        while (from < to && isPadding(text[to - 1])) {
            to--;
        }
        int start = start(size);
        int end = start + to - from;
        if (end > characters.length || size == ends.length) {
            grow(end);
        }
        System.arraycopy(text, from, characters, start, to - from);
        ends[size++] = end;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    /** Appends a cell that a workbook stores as a number, and so with a point whatever the locale. */
    public void addStoredNumber(String digits) {
        storedAsNumber.set(size);
        add(digits);
    }

    private void grow(int end) {
        if (size == Limits.COLUMNS || end > Limits.ROW_CHARACTERS) {
            throw new Refusal(
                    line,
                    "The row is longer than the limit of " + Limits.COLUMNS + " cells or " + Limits.ROW_CHARACTERS
                            + " characters.",
                    "Give each reading time a row of its own.");
        }
        if (end > characters.length) {
            characters = Arrays.copyOf(characters, Math.min(2 * end, Limits.ROW_CHARACTERS));
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b');
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    public Row copy() {
        Row copy = new Row();
        copy.characters = Arrays.copyOf(characters, length());
        copy.ends = Arrays.copyOf(ends, size + 1);
        copy.storedAsNumber.or(storedAsNumber);
        copy.size = size;
        copy.line = line;
        return copy;
    }

    public long line() {
        return line;
    }

    /** The number of cells, empty ones at the end included. */
    public int size() {
        return size;
    }

    /** The number of cells up to the last one that holds something. */
    public int width() {
        int width = size;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** The number of characters in all cells. */
    public int length() {
        return start(size);
    }

    /** True also beyond the row's end, so that short rows need no care. */
    public boolean isEmpty(int cell) {
        return cell >= size || start(cell) == ends[cell];
    }

    public boolean startsWithDigit(int cell) {
        return !isEmpty(cell) && Character.isDigit(characters[start(cell)]);
    }

    public boolean isStoredNumber(int cell) {
        return storedAsNumber.get(cell);
    }

    public String text(int cell) {
        return isEmpty(cell) ? "" : new String(characters, start(cell), ends[cell] - start(cell));
    }

    /** The cells up to {@link #width()}. */
    public List<String> texts() {
        int width = width();
        List<String> texts = new ArrayList<>(width);
        for (int cell = 0; cell < width; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** The cell as a number, or NaN if it is none. */
    public double number(int cell, DecimalMark mark) {
        if (isEmpty(cell)) {
            return Double.NaN;
        }
        return (isStoredNumber(cell) ? DecimalMark.POINT : mark).parse(characters, start(cell), ends[cell]);
    }

    /** Reads the cell into {@code stamp}; false if it is no date or time of day. */
    public boolean stamp(int cell, Stamp stamp) {
        return !isEmpty(cell) && stamp.parse(characters, start(cell), ends[cell]);
    }

    public CellKind kind(int cell) {
        if (isEmpty(cell)) {
            return CellKind.EMPTY;
        }
        if (!Double.isNaN(number(cell, DecimalMark.POINT)) || !Double.isNaN(number(cell, DecimalMark.COMMA))) {
            return CellKind.NUMBER;
        }
        if (stamp(cell, new Stamp())) {
            return CellKind.STAMP;
        }
        String text = text(cell);
        if (Marker.of(text).isPresent()) {
            return CellKind.MARKER;
        }
        return Measure.of(text).isPresent() ? CellKind.NUMBER : CellKind.TEXT;
    }

    /** The number of cells that hold a number or a time stamp. */
    public int valueCount() {
        int count = 0;
        for (int cell = 0; cell < size; cell++) {
            count += kind(cell).isValue() ? 1 : 0;
        }
        return count;
    }

    /** Whether the row begins with a sign that comments it out, and not with a spreadsheet's error such as #N/A. */
    public boolean isComment() {
        if (isEmpty(0)) {
            return false;
        }
        char first = characters[0];
        return (first == '#' || first == '!' || first == '%' || first == '/' && text(0).startsWith("//"))
                && Marker.of(text(0)).isEmpty();
    }

    @Override
    public String toString() {
        return String.join(" ", texts()).strip();
    }

    /** Adds to the number of the line, for a row that was read from a later part of its file. */
    public void moveDown(long lines) {
        line += lines;
    }
}
