package org.retroflux.ui.results.pages;

import java.util.function.IntFunction;
import org.retroflux.io.plot.Plots;
import org.retroflux.ui.units.Unit;

/**
 * The steps of a page's slider.
 *
 * @param name what they step through
 * @param first the one to open with
 */
public record Frames(String name, int count, int first, IntFunction<String> label) {
    /** For a page without a slider. */
    public static final Frames SINGLE = new Frames("", 1, 0, frame -> "");

    /** Steps through times, starting where the values differ most from place to place. */
    static Frames overTime(double[] times, double[] values) {
        if (times.length == 0) {
            return SINGLE;
        }

        return new Frames(
                "Time",
                times.length,
                Plots.liveliest(times, values),
                k -> Unit.of("s").format(times[k], 6));
    }

    /** A title with the frame that it is about. */
    public String qualify(String title, int frame) {
        return this == SINGLE ? title : title + " at " + label.apply(frame);
    }
}
