package org.retroflux.io.plot;

import java.util.List;

/**
 * A plot in two dimensions.
 *
 * @param note what a reader must know, such as the sign convention; may be empty
 */
public record Plot(String title, String note, Axis x, Axis y, List<Series> series) {
    /** A plot without a note. */
    public Plot(String title, Axis x, Axis y, List<Series> series) {
        this(title, "", x, y, series);
    }
}
