package org.retroflux.io.records.cells;

import java.util.Locale;

/** What separates the cells of a text file. Where two explain a file equally well, the earlier one is taken. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    public char character() {
        return character;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
