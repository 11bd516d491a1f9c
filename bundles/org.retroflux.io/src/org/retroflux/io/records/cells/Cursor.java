package org.retroflux.io.records.cells;

import java.util.Locale;

/** A position in a cell's characters. */
final class Cursor {
    private char[] text = {};
    private int end;
    private int position;
    private int digitCount;

    void reset(char[] characters, int from, int to) {
        text = characters;
        position = from;
        end = to;
    }

    int position() {
        return position;
    }

    void moveTo(int newPosition) {
        position = newPosition;
    }

    boolean atEnd() {
        return position == end;
    }

    /** The next character, or NUL at the end. */
    char peek() {
        return position < end ? text[position] : '\0';
    }

    /** Passes the next character if it is {@code c}. */
    boolean take(char c) {
        boolean found = peek() == c;
        position += found ? 1 : 0;
        return found;
    }

    /** Passes spaces and any of the given characters. */
    void skip(String characters) {
        while (Character.isSpaceChar(peek()) || characters.indexOf(peek()) >= 0) {
            position++;
        }
    }

    /** Passes a run of digits and returns the value of its first nine, or -1 if there is none. */
    int integer() {
        int value = 0;
        for (digitCount = 0; peek() >= '0' && peek() <= '9'; position++) {
            value = digitCount++ < 9 ? 10 * value + peek() - '0' : value;
        }
        return digitCount == 0 ? -1 : value;
    }

    /** The length of the last run of digits. */
    int digitCount() {
        return digitCount;
    }

    /** Passes a run of Latin letters and returns it in lower case. */
    String word() {
        int start = position;
        while (peek() >= 'A' && peek() < '\u0250' && Character.isLetter(peek())) {
            position++;
        }
        return start == position ? "" : new String(text, start, position - start).toLowerCase(Locale.ROOT);
    }
}
