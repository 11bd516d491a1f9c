package org.retroflux.io.records.cells;

/** What a cell looks like, before anything is known about its column. */
public enum CellKind {
    EMPTY,
    NUMBER,
    /** A date, a time of day, or both. */
    STAMP,
    /** A word that stands for a missing reading. */
    MARKER,
    TEXT;

    public boolean isValue() {
        return this == NUMBER || this == STAMP;
    }
}
