package org.retroflux.ui.results.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Table;
import org.retroflux.io.results.ResultTables;
import org.retroflux.io.results.Sheet;
import org.retroflux.ui.plot.ColourMap;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.pages.Page;

/** Every value behind a picture, in its units, which the headings name. */
final class PageTables {
    private PageTables() {}

    /** Traces stand side by side. One has its own column of arguments only if they differ from those before it. */
    static Sheet of(Plot plot) {
        if (plot.map().isPresent()) {
            return of(plot, plot.map().get());
        }
        List<Table.Column> columns = new ArrayList<>();
        int rows =
                plot.traces().stream().mapToInt(trace -> trace.x().length).max().orElse(0);
        double[] arguments = {};
        for (Trace trace : plot.traces()) {
            if (!Arrays.equals(arguments, trace.x())) {
                arguments = trace.x();
                columns.add(column(columns.isEmpty() ? "" : trace.name() + ": ", plot.x(), arguments, rows));
            }
            columns.add(column(trace.name() + ": ", plot.y(), trace.y().estimate(), rows));
            if (trace.y().hasLimits()) {
                columns.add(
                        column(trace.name() + " lower: ", plot.y(), trace.y().lower(), rows));
                columns.add(
                        column(trace.name() + " upper: ", plot.y(), trace.y().upper(), rows));
            }
        }
        return new Sheet(columns);
    }

    /** The values at one time, with their places in m. */
    static Sheet of(Page.Body body, int frame) {
        return switch (body.dataset()) {
            case Profile profile ->
                of(
                        profile.points(),
                        body.scale().orElseThrow().axis(),
                        profile.atTime(frame).estimate());
            case Field field ->
                of(field.mesh().nodes(), body.scale().orElseThrow().axis(), field.atTime(frame));
            case Dataset other -> ResultTables.of(other);
        };
    }

    private static Sheet of(Points points, PlotAxis measure, double[] values) {
        List<Table.Column> columns = new ArrayList<>();
        IntStream.range(0, points.dimension())
                .forEach(axis -> columns.add(new Table.Column(
                        "xyz".charAt(axis) + " (m)",
                        "m",
                        IntStream.range(0, points.size())
                                .mapToDouble(point -> points.get(point, axis))
                                .toArray())));
        columns.add(column("", measure, values, points.size()));
        return new Sheet(columns);
    }

    private static Sheet of(Plot plot, ColourMap map) {
        int rows = map.values().length;
        int places = map.y().length;
        return new Sheet(List.of(
                column(
                        "",
                        plot.x(),
                        IntStream.range(0, rows)
                                .mapToDouble(i -> map.x()[i / places])
                                .toArray(),
                        rows),
                column(
                        "",
                        plot.y(),
                        IntStream.range(0, rows)
                                .mapToDouble(i -> map.y()[i % places])
                                .toArray(),
                        rows),
                column("", map.scale().axis(), map.values(), rows)));
    }

    private static Table.Column column(String prefix, PlotAxis axis, double[] values, int rows) {
        double[] padded = Arrays.copyOf(axis.unit().fromSi(values), rows);
        Arrays.fill(padded, values.length, rows, Double.NaN);
        return new Table.Column(prefix + axis.heading(), axis.unit().symbol(), padded);
    }
}
