package org.retroflux.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.retroflux.model.Grid;
import org.retroflux.model.quantity.Series;

/** The points that a grid stands for. */
public final class Grids {
    private Grids() {}

    /** Whether it states any coordinate. */
    public static boolean isStated(Grid grid) {
        return stated(grid).findAny().isPresent();
    }

    /** Whether it goes by radius and angle. */
    public static boolean isPolar(Grid grid) {
        return grid.getRadius() != null || grid.getAngle() != null;
    }

    /** The number of points, which may be beyond any integer. */
    public static double size(Grid grid) {
        return stated(grid).mapToDouble(series -> series.values().length).reduce(1, (a, b) -> a * b);
    }

    /** The number of points in a row: the values of the first coordinate that has several. */
    public static int width(Grid grid) {
        return stated(grid)
                .mapToInt(series -> series.values().length)
                .filter(count -> count > 1)
                .findFirst()
                .orElse(1);
    }

    /** x, y and z in m of every point. The first of x or radius, y or angle, and z changes fastest. */
    public static List<double[]> points(Grid grid) {
        boolean polar = isPolar(grid);
        double[] firsts = values(polar ? grid.getRadius() : grid.getX());
        double[] seconds = values(polar ? grid.getAngle() : grid.getY());
        List<double[]> points = new ArrayList<>();
        for (double z : values(grid.getZ())) {
            for (double second : seconds) {
                for (double first : firsts) {
                    double angle = Math.toRadians(second);
                    points.add(
                            polar
                                    ? new double[] {tidy(first * Math.cos(angle)), tidy(first * Math.sin(angle)), z}
                                    : new double[] {first, second, z});
                }
            }
        }
        return points;
    }

    private static Stream<Series> stated(Grid grid) {
        return Stream.of(grid.getX(), grid.getRadius(), grid.getY(), grid.getAngle(), grid.getZ())
                .filter(Objects::nonNull);
    }

    /** Rounds to a picometre, so that a point on an axis is written as 0. */
    private static double tidy(double length) {
        return Math.rint(length * 1e12) / 1e12 + 0.0;
    }

    private static double[] values(Series series) {
        return series == null ? new double[1] : series.values();
    }
}
