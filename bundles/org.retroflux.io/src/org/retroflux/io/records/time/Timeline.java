package org.retroflux.io.records.time;

import java.util.Optional;

/**
 * The times of a table's rows.
 *
 * @param seconds since {@code start}; without one, as the file counts them
 * @param shuffled whether the layout is known to hold its rows in no order
 */
public record Timeline(double[] seconds, Optional<Start> start, boolean shuffled) {
    /** Times that say nothing about the date. */
    public static Timeline undated(double[] seconds) {
        return new Timeline(seconds, Optional.empty(), false);
    }

    public static Timeline from(Start start, double[] seconds) {
        return new Timeline(seconds, Optional.of(start), false);
    }
}
