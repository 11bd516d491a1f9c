package org.retroflux.ui.results.pages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
        int places = values.length / times.length;
        int liveliest = IntStream.range(0, times.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> spread(Arrays.stream(values, k * places, (k + 1) * places))))
                .orElseThrow();
        return new Frames("Time", times.length, liveliest, k -> Unit.of("s").format(times[k], 6));
    }

    /** A title with the frame that it is about. */
    public String qualify(String title, int frame) {
        return this == SINGLE ? title : title + " at " + label.apply(frame);
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
