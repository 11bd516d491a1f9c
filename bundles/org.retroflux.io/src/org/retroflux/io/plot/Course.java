package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;

/** The axis along which the points of a profile are plotted, and the place of each point on it. */
public record Course(Axis axis, double[] positions) {
    private static final double ROUNDING = 1e-6;
    /** The points of a file have few digits. */
    private static final double OUT_OF_ROUND = 2e-3;

    /** A step of so many usual ones leads to another stretch. */
    private static final double LEAP = 5;

    private static final String NUMBERED = "Point, in the order of the table";

    /** The one coordinate that varies; else the angle on a circle, the distance in a section, or the point's number. */
    public static Course along(Points points) {
        int count = points.size();
        int[] varying = IntStream.range(0, points.dimension())
                .filter(axis -> varies(values(count, p -> points.get(p, axis))))
                .toArray();
        Prefix length = Prefix.suiting(points);
        if (varying.length == 1) {
            return of(
                    length.heading("xyz".substring(varying[0], varying[0] + 1)),
                    values(count, p -> points.get(p, varying[0]) / length.factor()));
        }
        if (points.dimension() == 3) {
            return of(NUMBERED, values(count, p -> p + 1));
        }
        double[] along = new double[count];
        DoubleSummaryStatistics radii = Arrays.stream(
                        values(count, p -> Math.hypot(points.get(p, 0), points.get(p, 1))))
                .summaryStatistics();
        if (radii.getMax() - radii.getMin() > OUT_OF_ROUND * radii.getMax()) {
            for (int p = 1; p < count; p++) {
                along[p] = along[p - 1] + points.distance(p - 1, p) / length.factor();
            }
            return of(length.heading("Distance from the first point"), along);
        }
        for (int p = 0; p < count; p++) {
            double angle = Math.toDegrees(Math.atan2(points.get(p, 1), points.get(p, 0)));
            along[p] = p == 0 ? angle : along[p - 1] + Math.IEEEremainder(angle - along[p - 1], 360);
        }
        double turn = Arrays.stream(along).average().orElse(0) < -90 ? 360 : 0; // a face that runs clockwise
        return of("Angle from the x axis (°)", values(count, p -> along[p] + turn));
    }

    /** Values at the points with a NaN put in at each leap, so that no line is drawn across what was not scanned. */
    public double[] broken(double[] values) {
        double usual = IntStream.range(1, positions.length)
                .mapToDouble(this::step)
                .sorted()
                .skip(positions.length / 2)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        return IntStream.range(0, positions.length)
                .boxed()
                .flatMapToDouble(p -> p > 0 && usual > 0 && step(p) > LEAP * usual
                        ? DoubleStream.of(Double.NaN, values[p])
                        : DoubleStream.of(values[p]))
                .toArray();
    }

    private double step(int point) {
        return Math.abs(positions[point] - positions[point - 1]);
    }

    /** False if the points lie along no line, and are merely numbered. */
    public boolean isSpatial() {
        return !axis.label().equals(NUMBERED);
    }

    private static Course of(String label, double[] positions) {
        return new Course(new Axis(label, false), positions);
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static boolean varies(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() > ROUNDING;
    }
}
