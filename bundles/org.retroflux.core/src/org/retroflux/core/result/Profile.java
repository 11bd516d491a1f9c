package org.retroflux.core.result;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A quantity at points of a face, steady or over time.
 *
 * @param points the case's report points in their order, or else the unknown's nodes, which in two dimensions follow
 *     the face
 * @param times in s, ascending; none if steady
 * @param values that of point p at time k at {@code k * points.size() + p}
 */
public record Profile(String subject, Measure measure, Points points, double[] times, Band values) implements Dataset {
    public Profile {
        if (values.size() != points.size() * Math.max(times.length, 1)) {
            throw new IllegalArgumentException(
                    values.size() + " values for " + points.size() + " points at " + times.length + " times");
        }
    }

    public boolean isSteady() {
        return times.length == 0;
    }

    /** The values at every point at the k-th time; k is 0 if steady. */
    public Band atTime(int k) {
        return pick(k * points.size(), 1, points.size());
    }

    /** The values at one point over time. */
    public History atPoint(int point) {
        return new History(subject, measure, times, pick(point, points.size(), times.length));
    }

    private Band pick(int first, int stride, int count) {
        UnaryOperator<double[]> pick = all -> IntStream.range(0, count)
                .mapToDouble(i -> all[first + i * stride])
                .toArray();
        return new Band(pick.apply(values.estimate()), pick.apply(values.lower()), pick.apply(values.upper()));
    }
}
