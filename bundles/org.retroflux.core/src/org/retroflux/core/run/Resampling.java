package org.retroflux.core.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Scalar;

/** An estimate at the times and places of a truth: linear between its times, and between two neighbouring points. */
final class Resampling {
    /** Times that were written with fewer digits still count as within the span, by this share of it. */
    private static final double ROUNDING = 1e-6;

    /** Two neighbours, and the share of the way from the first to the second. */
    private record Between(int one, int other, double share) {
        static final Between FIRST = new Between(0, 0, 0);

        double of(IntToDoubleFunction value) {
            double start = value.applyAsDouble(one);
            return share == 0 ? start : start + share * (value.applyAsDouble(other) - start);
        }
    }

    private Resampling() {}

    /** A value for each of the truth's, NaN outside the estimate's span; none if the truth lacks its times or places. */
    static Band of(Dataset dataset, Truth truth) {
        return switch (dataset) {
            case History history -> of(history.values(), history.times(), Points.NONE, truth);
            case Profile profile -> of(profile.values(), profile.times(), profile.points(), truth);
            case Scalar scalar -> of(scalar.values(), new double[0], Points.NONE, truth);
            default -> Band.none(new double[0]);
        };
    }

    private static Band of(Band values, double[] times, Points points, Truth truth) {
        if ((times.length > 0 && truth.times().length == 0)
                || (points.size() > 0 && truth.points().size() == 0)) {
            return Band.none(new double[0]);
        }
        int count = truth.values().length;
        int width = Math.max(points.size(), 1);
        Band there = new Band(new double[count], new double[count], new double[count]);
        Map<List<Double>, Between> places = new HashMap<>();
        for (int row = 0; row < count; row++) {
            int point = row;
            Between when = times.length == 0 ? Between.FIRST : between(times, truth.times()[row]);
            Between where = points.size() == 0
                    ? Between.FIRST
                    : places.computeIfAbsent(
                            IntStream.range(0, 3)
                                    .mapToObj(axis -> truth.points().get(point, axis))
                                    .toList(),
                            key -> between(points, truth.points(), point));
            ToDoubleFunction<double[]> pick = all -> when.of(k -> where.of(p -> all[k * width + p]));
            there.estimate()[row] = pick.applyAsDouble(values.estimate());
            there.lower()[row] = pick.applyAsDouble(values.lower());
            there.upper()[row] = pick.applyAsDouble(values.upper());
        }
        return there;
    }

    private static Between between(double[] times, double time) {
        double within = Math.clamp(time, times[0], times[times.length - 1]);
        if (!(Math.abs(time - within) <= ROUNDING * (times[times.length - 1] - times[0]))) {
            return new Between(0, 0, Double.NaN);
        }
        int found = Arrays.binarySearch(times, within);
        int k = -found - 2;
        return found >= 0
                ? new Between(found, found, 0)
                : new Between(k, k + 1, (within - times[k]) / (times[k + 1] - times[k]));
    }

    /** The nearest point, and the nearest of those that lie beyond the place as seen from it. */
    private static Between between(Points points, Points places, int place) {
        int one = nearest(places, place, points);
        Between best = new Between(one, one, 0);
        double offset = squaredDistance(places, place, points, one);
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < points.size(); other++) {
            double length = squaredDistance(points, one, points, other);
            double distance = squaredDistance(places, place, points, other);
            if (distance < length && distance < least) {
                least = distance;
                best = new Between(one, other, (offset + length - distance) / (2 * length));
            }
        }
        return best;
    }

    static int nearest(Points places, int place, Points points) {
        return IntStream.range(0, points.size())
                .reduce((best, p) ->
                        squaredDistance(places, place, points, p) < squaredDistance(places, place, points, best)
                                ? p
                                : best)
                .orElseThrow();
    }

    static double squaredDistance(Points places, int place, Points points, int point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += Math.pow(places.get(place, axis) - points.get(point, axis), 2);
        }
        return sum;
    }
}
