package org.retroflux.io.plot;

import org.retroflux.core.result.Band;

/**
 * One line or set of points, with its band if it has one. A NaN breaks the line.
 *
 * @param name for the legend; empty to stay out of it
 */
public record Series(String name, double[] x, Band y, Style style, Colour colour) {
    /** How the values are drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** Small pale dots, as for readings. */
        POINTS,
        /** Rings that single out a few points. */
        MARKS
    }
}
