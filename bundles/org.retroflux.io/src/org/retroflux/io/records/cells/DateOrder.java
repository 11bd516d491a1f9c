package org.retroflux.io.records.cells;

/** Which of a date's three numbers is the day. */
public enum DateOrder {
    DAY_FIRST("day first"),
    MONTH_FIRST("month first"),
    YEAR_FIRST("year first");

    private final String words;

    DateOrder(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
