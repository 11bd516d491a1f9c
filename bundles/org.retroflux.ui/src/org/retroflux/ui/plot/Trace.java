package org.retroflux.ui.plot;

import org.retroflux.core.result.Band;
import org.retroflux.ui.look.Theme;

/**
 * One series of a plot, in SI. NaN leaves a gap.
 *
 * @param name for the legend and the read-out
 * @param x in any order
 * @param colour an index of {@link Theme#series}
 * @param listed whether the legend names it
 */
public record Trace(String name, double[] x, Band y, Style style, int colour, boolean listed) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        /** Small and faint, for readings. */
        DOTS,
        /** A line with a mark on each point. */
        MARKED,
        /** A ring that singles out a point of another trace. */
        RING
    }

    public Trace {
        if (x.length != y.size()) {
            throw new IllegalArgumentException(name + " has " + x.length + " arguments, but " + y.size() + " values");
        }
    }

    public Trace(String name, double[] x, Band y, Style style, int colour) {
        this(name, x, y, style, colour, true);
    }

    /** A trace without a band. */
    public Trace(String name, double[] x, double[] y, Style style, int colour) {
        this(name, x, Band.none(y), style, colour);
    }

    public Trace unlisted() {
        return new Trace(name, x, y, style, colour, false);
    }
}
