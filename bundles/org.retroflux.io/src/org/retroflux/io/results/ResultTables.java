package org.retroflux.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.result.Table;
import org.retroflux.io.records.table.Headings;

/** The parts of a result, laid out as tables. A steady problem has no time column. */
public final class ResultTables {
    private ResultTables() {}

    /** The datasets that have a table of their own: all but fields, which need their mesh. */
    public static List<Dataset> tabular(List<Dataset> datasets) {
        return datasets.stream().filter(dataset -> !(dataset instanceof Field)).toList();
    }

    /** The table of a dataset's file. */
    public static Sheet of(Dataset dataset) {
        return switch (dataset) {
            case History history -> estimates(dataset, List.of(time(history.times())));
            case Curve curve ->
                estimates(
                        dataset,
                        List.of(new Table.Column(
                                curve.argument().id(), curve.argument().unit(), curve.arguments())));
            case Scalar scalar -> estimates(dataset, List.of());
            case Profile profile -> estimates(dataset, places(profile.points(), profile.times()));
            case Field field -> estimates(dataset, places(field.mesh().nodes(), field.times()));
            case Positions found -> ShapeTables.of(found);
            case Outline outline -> ShapeTables.of(outline);
            case Samples samples -> draws(samples);
            case Table table -> new Sheet(table.rowNames(), table.columns());
        };
    }

    /** The numbers of the chain and the draw, from 1, then the quantities. */
    private static Sheet draws(Samples samples) {
        int length = samples.length();
        int rows = length * samples.chains();
        List<Table.Column> columns = new ArrayList<>();
        columns.add(new Table.Column(
                "chain",
                "",
                IntStream.range(0, rows).mapToDouble(row -> row / length + 1).toArray()));
        columns.add(new Table.Column(
                "draw",
                "",
                IntStream.range(0, rows).mapToDouble(row -> row % length + 1).toArray()));
        columns.addAll(samples.quantities());
        return new Sheet(columns);
    }

    /** The arguments, if there are any, then estimate, lower and upper. */
    private static Sheet estimates(Dataset dataset, List<Table.Column> arguments) {
        List<Table.Column> columns = new ArrayList<>(arguments);
        String unit = dataset.measure().unit();
        columns.add(new Table.Column("estimate", unit, dataset.values().estimate()));
        columns.add(new Table.Column("lower", unit, dataset.values().lower()));
        columns.add(new Table.Column("upper", unit, dataset.values().upper()));
        return new Sheet(columns);
    }

    /** The time, then measured, fitted and residual for each sensor on its own, then the misfit of each scan. */
    public static Sheet fit(Result result) {
        List<Table.Column> columns = timeUnlessSteady(result.times());
        for (SensorFit fit : result.singleFits()) {
            columns.addAll(
                    comparison(fit.sensor() + "-", fit.measure(), fit.measured(), fit.fitted(), fit.residuals()));
        }
        for (ScanFit scan : result.scanFits()) {
            columns.add(new Table.Column(scan.name() + "-misfit", scan.measure().differenceUnit(), scan.misfits()));
        }
        return new Sheet(columns);
    }

    /** Measured, fitted and residual for each point of a scan, at those of the result's times at which it was read. */
    public static Sheet fit(ScanFit scan, double[] times) {
        Profile measured = scan.measured(times);
        List<Table.Column> columns = places(measured.points(), measured.times());
        columns.addAll(comparison(
                "",
                scan.measure(),
                measured.values().estimate(),
                scan.fitted(times).values().estimate(),
                scan.residuals(times).values().estimate()));
        return new Sheet(columns);
    }

    private static List<Table.Column> comparison(
            String prefix, Measure measure, double[] measured, double[] fitted, double[] residuals) {
        return List.of(
                new Table.Column(prefix + "measured", measure.unit(), measured),
                new Table.Column(prefix + "fitted", measure.unit(), fitted),
                new Table.Column(prefix + "residual", measure.differenceUnit(), residuals));
    }

    /**
     * The record that a logger would have written. Times count from a record's first row, so one that starts late gets
     * an empty row at 0.
     */
    public static Sheet measurements(Simulation simulation) {
        double[] times = simulation.times();
        boolean late = times[0] > 0;
        List<Table.Column> columns = new ArrayList<>();
        for (Simulation.Column column : simulation.columns()) {
            columns.add(new Table.Column(
                    heading(column), column.unit(), late ? prepend(Double.NaN, column.values()) : column.values()));
        }
        if (times.length > 1) {
            boolean taken =
                    columns.stream().anyMatch(column -> column.name().strip().equalsIgnoreCase("time"));
            columns.addFirst(new Table.Column(taken ? "elapsed [s]" : "time", "s", late ? prepend(0, times) : times));
        }
        return new Sheet(columns);
    }

    /** A name such as "T [K]" would be read as a unit, so the true unit follows it. */
    private static String heading(Simulation.Column column) {
        String name = column.name();
        boolean misleads = Headings.column(0, name).unit().isPresent()
                || Headings.suffix(name).isPresent();
        return misleads ? name + " [" + column.unit() + "]" : name;
    }

    private static double[] prepend(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }

    /** A row for each point at each time, the points running fastest. */
    private static List<Table.Column> places(Points points, double[] times) {
        int rows = points.size() * Math.max(times.length, 1);
        List<Table.Column> columns = new ArrayList<>();
        if (times.length > 0) {
            columns.add(time(IntStream.range(0, rows)
                    .mapToDouble(row -> times[row / points.size()])
                    .toArray()));
        }
        for (String name : List.of("x", "y", "z").subList(0, points.dimension())) {
            int axis = "xyz".indexOf(name);
            columns.add(new Table.Column(
                    name,
                    "m",
                    IntStream.range(0, rows)
                            .mapToDouble(row -> points.get(row % points.size(), axis))
                            .toArray()));
        }
        return columns;
    }

    private static List<Table.Column> timeUnlessSteady(double[] times) {
        return new ArrayList<>(times.length > 1 ? List.of(time(times)) : List.of());
    }

    private static Table.Column time(double[] times) {
        return new Table.Column("time", "s", times);
    }
}
