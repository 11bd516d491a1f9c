package org.retroflux.core.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.Simulation;

/**
 * True values of one quantity, to score estimates against. No method ever sees it.
 *
 * @param times in s, one for each value; none if it does not vary with time
 * @param points one for each value; none if it does not vary with position
 * @param values in the unit of the measure; none for the true places of {@link Positions}
 */
public record Truth(String subject, Measure measure, double[] times, Points points, double[] values) {
    /**
     * How far an estimate is from a truth, over the true values within its span.
     *
     * @param error the root mean square of the differences; for places, of the distances to the nearest one found
     * @param relative that as a share of the truth's own root mean square; of a temperature, about its mean
     * @param covered the share of the true values within the band; NaN without one
     */
    public record Score(Truth truth, double error, double relative, double covered) {}

    /** The histories, profiles, scalars and positions among datasets, such as those of a {@link Simulation}. */
    public static List<Truth> of(List<Dataset> datasets) {
        return datasets.stream().flatMap(dataset -> of(dataset).stream()).toList();
    }

    private static Optional<Truth> of(Dataset dataset) {
        double[] values = dataset.values().estimate();
        BiFunction<double[], Points, Optional<Truth>> at =
                (times, points) -> Optional.of(new Truth(dataset.subject(), dataset.measure(), times, points, values));
        return switch (dataset) {
            case History history -> at.apply(history.times(), Points.NONE);
            case Scalar scalar -> at.apply(new double[0], Points.NONE);
            case Positions positions -> at.apply(new double[0], positions.places());
            case Profile profile -> {
                double[] once = profile.points().coordinates();
                double[] coordinates = new double[3 * values.length];
                Arrays.setAll(coordinates, i -> once[i % once.length]);
                double[] times = new double[profile.isSteady() ? 0 : values.length];
                Arrays.setAll(times, i -> profile.times()[i / profile.points().size()]);
                yield at.apply(times, new Points(profile.points().dimension(), coordinates));
            }
            default -> Optional.empty();
        };
    }

    /**
     * Reads a table with the columns {@code time}, {@code x}, {@code y} and {@code z}, as far as they apply, and true
     * values. A column of those is named like a result's file, {@code front-flux} or just {@code flux}; {@code value}
     * and {@code estimate} stand for what the file's own name says, or else for the case's first unknown.
     *
     * @throws InputException if the case or the file is faulty, or the file has nothing that the case estimates
     */
    public static List<Truth> read(CaseFile file, Path table) {
        return new TruthFile(Retroflux.inverseProblem(Retroflux.read(file)).model(), table).truths();
    }

    /** Whether a dataset is about the same quantity. */
    public boolean isOf(Dataset dataset) {
        return dataset.subject().equals(subject) && dataset.id().equals(measure.id());
    }

    /** Empty if no dataset is about this quantity at any of its times and places. */
    public Optional<Score> score(List<Dataset> datasets) {
        return datasets.stream()
                .filter(this::isOf)
                .flatMap(dataset -> score(dataset).stream())
                .findFirst();
    }

    private Optional<Score> score(Dataset dataset) {
        if (dataset instanceof Positions found) {
            return IntStream.range(0, found.places().size() == 0 ? 0 : points.size())
                    .mapToDouble(place -> Resampling.squaredDistance(
                            points, place, found.places(), Resampling.nearest(points, place, found.places())))
                    .average()
                    .stream()
                    .mapToObj(square -> new Score(this, Math.sqrt(square), Double.NaN, Double.NaN))
                    .findFirst();
        }
        Band there = Resampling.of(dataset, this);
        int[] both = IntStream.range(0, there.size())
                .filter(i -> Double.isFinite(values[i] - there.estimate()[i]))
                .toArray();
        if (both.length == 0) {
            return Optional.empty();
        }
        double error = Math.sqrt(mean(both, i -> Math.pow(values[i] - there.estimate()[i], 2)));
        double level = measure.unit().equals("°C") ? mean(both, i -> values[i]) : 0;
        double size = Math.sqrt(mean(both, i -> Math.pow(values[i] - level, 2)));
        double covered = mean(both, i -> there.lower()[i] <= values[i] && values[i] <= there.upper()[i] ? 1 : 0);
        return Optional.of(
                new Score(this, error, size > 0 ? error / size : Double.NaN, there.hasLimits() ? covered : Double.NaN));
    }

    private static double mean(int[] indices, IntToDoubleFunction term) {
        return Arrays.stream(indices).mapToDouble(term).average().orElseThrow();
    }
}
