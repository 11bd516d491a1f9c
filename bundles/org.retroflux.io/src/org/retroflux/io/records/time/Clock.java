package org.retroflux.io.records.time;

import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;

/** Gives the rows of one pass through a table their times. */
public interface Clock {
    /** What a row turned out to be. */
    enum Tick {
        /** It has a time, which the clock has kept. */
        TIMED,
        UNTIMED,
        /** It is no sample: part of a header in mid-file, or an event. */
        OTHER
    }

    Tick read(Row row);

    /**
     * The times of all timed rows, of which there is at least one.
     *
     * @param lines the line of each
     */
    Timeline finish(Doubles lines, Notes notes);
}
