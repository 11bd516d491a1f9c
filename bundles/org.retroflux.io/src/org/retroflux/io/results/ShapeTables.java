package org.retroflux.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Table;

/** Positions and outlines as tables, and back. */
final class ShapeTables {
    private static final List<String> AXES = List.of("x", "y", "z");

    private ShapeTables() {}

    /** The coordinates, their standard deviations and correlations, then each property with its band. */
    static Sheet of(Positions found) {
        Points places = found.places();
        int dimension = places.dimension();
        List<Table.Column> columns = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            columns.add(new Table.Column(AXES.get(axis), "m", places.along(axis)));
        }
        IntStream.range(0, dimension)
                .forEach(axis ->
                        columns.add(column(AXES.get(axis) + "-sd", "m", places, p -> found.deviation(p, axis))));
        IntStream.range(0, dimension)
                .forEach(one -> IntStream.range(one + 1, dimension)
                        .forEach(other -> columns.add(column(
                                AXES.get(one) + AXES.get(other) + "-correlation",
                                "",
                                places,
                                p -> found.covariance(p, one, other)
                                        / (found.deviation(p, one) * found.deviation(p, other))))));
        for (Positions.Property property : found.properties()) {
            Measure measure = property.measure();
            columns.add(new Table.Column(
                    measure.id(), measure.unit(), property.values().estimate()));
            columns.add(new Table.Column(
                    measure.id() + "-lower", measure.unit(), property.values().lower()));
            columns.add(new Table.Column(
                    measure.id() + "-upper", measure.unit(), property.values().upper()));
        }
        return new Sheet(columns);
    }

    private static Table.Column column(String name, String unit, Points places, IntToDoubleFunction value) {
        return new Table.Column(
                name, unit, IntStream.range(0, places.size()).mapToDouble(value).toArray());
    }

    /** A row for each point: the number of its line, its coordinates, and those of the envelope's two sides. */
    static Sheet of(Outline outline) {
        List<Outline.Line> lines = outline.lines();
        List<Table.Column> columns = new ArrayList<>();
        columns.add(new Table.Column(
                "line",
                "",
                IntStream.range(0, lines.size())
                        .flatMap(i -> IntStream.generate(() -> i + 1)
                                .limit(lines.get(i).points().size()))
                        .asDoubleStream()
                        .toArray()));
        addSide(outline, "", Outline.Line::points, columns);
        addSide(outline, "-lower", Outline.Line::lower, columns);
        addSide(outline, "-upper", Outline.Line::upper, columns);
        return new Sheet(columns);
    }

    private static void addSide(
            Outline outline, String ending, Function<Outline.Line, Points> side, List<Table.Column> columns) {
        IntStream.range(0, outline.dimension())
                .forEach(axis -> columns.add(new Table.Column(
                        AXES.get(axis) + ending,
                        "m",
                        outline.lines().stream()
                                .flatMapToDouble(line -> side.apply(line).size() > 0
                                        ? Arrays.stream(side.apply(line).along(axis))
                                        : DoubleStream.generate(() -> Double.NaN)
                                                .limit(line.points().size()))
                                .toArray())));
    }

    /** The properties, which are the last columns of the table of positions. */
    static List<Positions.Property> properties(double[][] table, List<Measure> measures) {
        List<Positions.Property> properties = new ArrayList<>();
        int c = table.length - 3 * measures.size();
        for (Measure measure : measures) {
            properties.add(new Positions.Property(measure, new Band(table[c], table[c + 1], table[c + 2])));
            c += 3;
        }
        return List.copyOf(properties);
    }

    /** The line that has the rows from one up to another in the table of an outline. */
    static Outline.Line line(double[][] table, int from, int to, boolean closed) {
        int dimension = (table.length - 1) / 3;
        Points points = points(table, 1, dimension, from, to);
        Points lower = points(table, 1 + dimension, dimension, from, to);
        return Arrays.stream(lower.along(0)).allMatch(Double::isNaN)
                ? new Outline.Line(points, closed)
                : new Outline.Line(points, closed, lower, points(table, 1 + 2 * dimension, dimension, from, to));
    }

    /** The points in some rows, whose x is in the given column. */
    static Points points(double[][] table, int x, int dimension, int from, int to) {
        double[] coordinates = new double[3 * (to - from)];
        Arrays.setAll(coordinates, i -> i % 3 < dimension ? table[x + i % 3][from + i / 3] : 0);
        return new Points(dimension, coordinates);
    }
}
