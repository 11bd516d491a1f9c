package org.retroflux.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Scalar;
import org.retroflux.numerics.optimise.Vectors;

/**
 * How far other solutions are from an estimate.
 *
 * @param squares for each of its datasets, the squared change of each value; for positions, the products of the changes
 *     of the coordinates, laid out like their covariances
 */
record Shifts(List<double[]> squares) {
    /** What the other solution lacks, or has in another size, counts as unchanged. */
    static Shifts between(List<Dataset> nominal, List<Dataset> other) {
        return new Shifts(nominal.stream()
                .map(one -> other.stream()
                        .filter(same -> same.subject().equals(one.subject())
                                && same.id().equals(one.id()))
                        .findFirst()
                        .map(same -> squares(one, same))
                        .orElseGet(() -> squares(one, one)))
                .toList());
    }

    private static double[] squares(Dataset one, Dataset other) {
        if (one instanceof Positions found) {
            Points from = found.places();
            Points to = other instanceof Positions moved && moved.places().size() > 0 ? moved.places() : from;
            int d = from.dimension();
            return IntStream.range(0, from.size() * d * d)
                    .mapToDouble(i -> {
                        int place = i / (d * d);
                        int same = Resampling.nearest(from, place, to);
                        return (to.get(same, i % d) - from.get(place, i % d))
                                * (to.get(same, i / d % d) - from.get(place, i / d % d));
                    })
                    .toArray();
        }
        double[] from = one.values().estimate();
        double[] to = other.values().size() == from.length ? other.values().estimate() : resampled(one, other);
        return IntStream.range(0, from.length)
                .mapToDouble(i -> Double.isFinite(to[i] - from[i]) ? Math.pow(to[i] - from[i], 2) : 0)
                .toArray();
    }

    /** A moved sensor or face can change the mesh, and with it the points of a profile. */
    private static double[] resampled(Dataset one, Dataset other) {
        return Truth.of(List.of(one)).stream()
                .map(places -> Resampling.of(other, places).estimate())
                .findFirst()
                .orElse(one.values().estimate());
    }

    Shifts plus(Shifts other) {
        return new Shifts(IntStream.range(0, squares.size())
                .mapToObj(i -> Vectors.plus(squares.get(i), 1, other.squares.get(i)))
                .toList());
    }

    Shifts over(int count) {
        return new Shifts(squares.stream()
                .map(own -> Arrays.stream(own).map(square -> square / count).toArray())
                .toList());
    }

    /** The dataset with this index, with these as further variance; within the unknown's bounds if it is one. */
    Dataset widened(int index, Dataset dataset, Optional<UnknownQuantity> unknown) {
        double[] variance = squares.get(index);
        if (dataset instanceof Positions found) {
            return new Positions(
                    found.subject(),
                    found.places(),
                    Vectors.plus(found.covariances(), 1, variance),
                    found.properties(),
                    found.body());
        }
        Band own = dataset.values();
        if (!own.hasLimits()) {
            return dataset;
        }
        Band wide = new Band(
                own.estimate(), farther(own, own.lower(), -1, variance), farther(own, own.upper(), 1, variance));
        Band band =
                unknown.map(bounds -> wide.within(bounds.min(), bounds.max())).orElse(wide);
        return switch (dataset) {
            case History history -> new History(history.subject(), history.measure(), history.times(), band);
            case Profile profile ->
                new Profile(profile.subject(), profile.measure(), profile.points(), profile.times(), band);
            case Scalar scalar -> new Scalar(scalar.subject(), scalar.measure(), band);
            default -> dataset;
        };
    }

    private static double[] farther(Band band, double[] limit, int side, double[] variance) {
        return IntStream.range(0, limit.length)
                .mapToDouble(i -> band.estimate()[i]
                        + side
                                * Math.hypot(
                                        limit[i] - band.estimate()[i], Band.COVERAGE_FACTOR * Math.sqrt(variance[i])))
                .toArray();
    }
}
