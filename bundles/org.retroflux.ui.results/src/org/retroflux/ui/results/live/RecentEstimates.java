package org.retroflux.ui.results.live;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Profile;
import org.retroflux.io.plot.Plots;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.units.Unit;

/** The latest stretch of one output, which is all that the chart keeps. */
record RecentEstimates(Dataset kind, double[] times, Band values) {
    private static final int MOST_TIMES = 3000;
    private static final int MOST_VALUES = 300_000;

    /** From a history, or a profile over time. */
    static RecentEstimates of(Dataset stretch) {
        double[] times = stretch instanceof Profile profile ? profile.times() : ((History) stretch).times();
        return new RecentEstimates(stretch, times, stretch.values());
    }

    private int width() {
        return values.size() / times.length;
    }

    /** With a later stretch at its end, and without the oldest times if there are too many. */
    RecentEstimates then(RecentEstimates later) {
        int kept = Math.clamp(MOST_VALUES / width(), 1, MOST_TIMES);
        int count = kept * width();
        return new RecentEstimates(
                later.kind,
                join(times, later.times, kept),
                new Band(
                        join(values.estimate(), later.values.estimate(), count),
                        join(values.lower(), later.values.lower(), count),
                        join(values.upper(), later.values.upper(), count)));
    }

    private static double[] join(double[] first, double[] second, int most) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .skip(Math.max(first.length + second.length - most, 0))
                .toArray();
    }

    String title() {
        return kind.subject() + ": " + kind.measure().label();
    }

    /** Over a surface, it shows the point at which the latest estimate is largest in size. */
    Plot plot() {
        String title = title();
        Band shown = values;
        if (kind instanceof Profile profile) {
            int latest = values.size() - width();
            int peak = IntStream.range(0, width())
                    .boxed()
                    .max(Comparator.comparingDouble(point -> Math.abs(values.estimate()[latest + point])))
                    .orElseThrow();
            shown = new Profile(kind.subject(), kind.measure(), profile.points(), times, values)
                    .atPoint(peak)
                    .values();
            title += IntStream.range(0, profile.points().dimension())
                    .mapToObj(axis -> Numbers.format(profile.points().get(peak, axis), 4))
                    .collect(Collectors.joining(", ", ", at its present peak (", ") m"));
        }
        return new Plot(
                title,
                (Plots.sign(kind.measure()).orElse("") + " The band holds 95 %.").strip(),
                new PlotAxis("Time", Unit.of("s"), false),
                PlotAxis.of(kind.measure().label(), kind.measure().unit(), List.of(shown.estimate())),
                List.of(new Trace("Estimate", times, shown, Trace.Style.LINE, 0)));
    }
}
