package org.retroflux.ui.results.pages;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Scalar;
import org.retroflux.ui.plot.Bracket;
import org.retroflux.ui.units.Unit;

/**
 * One dataset less another, at the times of the first. It has no band: two runs mostly share their readings, so
 * their errors are not independent.
 */
final class Difference {
    /** Points closer than this, in m, are the same. */
    private static final double TOLERANCE = 1e-9;

    private Difference() {}

    /** Empty unless both are the same quantity in the same places. */
    static Optional<Dataset> of(Dataset one, Dataset other) {
        if (!one.subject().equals(other.subject())
                || !one.id().equals(other.id())
                || one.getClass() != other.getClass()) {
            return Optional.empty();
        }
        Measure measure = new Measure(
                one.measure().id(),
                one.measure().label(),
                Unit.of(one.measure().unit()).difference().si());
        double[] theirs = other.values().estimate();
        return switch (one) {
            case Scalar scalar -> Optional.of(new Scalar(one.subject(), measure, less(one, theirs)));
            case History history ->
                Optional.of(new History(
                        one.subject(),
                        measure,
                        history.times(),
                        less(one, resample(((History) other).times(), theirs, history.times()))));
            case Curve curve -> Optional.of(curve(curve, (Curve) other, measure));
            case Profile profile ->
                Optional.of((Profile) other)
                        .filter(that ->
                                coincide(profile.points(), that.points()) && profile.isSteady() == that.isSteady())
                        .map(that -> new Profile(
                                one.subject(),
                                measure,
                                profile.points(),
                                profile.times(),
                                less(one, resample(that.times(), theirs, profile.times()))));
            case Field field ->
                Optional.of((Field) other)
                        .filter(that ->
                                coincide(field.mesh().nodes(), that.mesh().nodes())
                                        && field.isSteady() == that.isSteady())
                        .map(that -> new Field(
                                one.subject(),
                                measure,
                                field.mesh(),
                                field.times(),
                                less(one, resample(that.times(), theirs, field.times()))));
            default -> Optional.empty();
        };
    }

    static boolean coincide(Points one, Points other) {
        double[] ours = one.coordinates();
        double[] theirs = other.coordinates();
        return ours.length == theirs.length
                && IntStream.range(0, ours.length).allMatch(i -> Math.abs(ours[i] - theirs[i]) <= TOLERANCE);
    }

    /**
     * Values at other times, linear between the given ones and NaN beyond them.
     *
     * @param times ascending; with none, the values are steady and stay as they are
     * @param values those of all places for one time after the other
     */
    static double[] resample(double[] times, double[] values, double[] wanted) {
        if (times.length == 0) {
            return values;
        }
        int places = values.length / times.length;
        double[] resampled = new double[wanted.length * places];
        for (int k = 0; k < wanted.length; k++) {
            Bracket bracket = Bracket.of(times, wanted[k]);
            for (int p = 0; p < places; p++) {
                int place = p;
                resampled[k * places + p] = bracket.blend(time -> values[time * places + place]);
            }
        }
        return resampled;
    }

    /** A curve may double back, so each counts where it first reaches an argument. */
    private static Curve curve(Curve one, Curve other, Measure measure) {
        double[][] ours = firstPassage(one);
        double[][] theirs = firstPassage(other);
        double[] values = new double[ours[0].length];
        Arrays.setAll(
                values, i -> ours[1][i] - Bracket.of(theirs[0], ours[0][i]).blend(j -> theirs[1][j]));
        return new Curve(one.subject(), one.id(), one.argument(), ours[0], measure, Band.none(values));
    }

    /** The arguments, ascending, and the values of the points that go beyond all before them. */
    private static double[][] firstPassage(Curve curve) {
        TreeMap<Double, Double> reached = new TreeMap<>();
        for (int i = 0; i < curve.arguments().length; i++) {
            double argument = curve.arguments()[i];
            if (reached.isEmpty() || argument < reached.firstKey() || argument > reached.lastKey()) {
                reached.put(argument, curve.values().estimate()[i]);
            }
        }
        return Stream.of(reached.keySet(), reached.values())
                .map(column -> column.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    private static Band less(Dataset one, double[] subtrahend) {
        double[] values = new double[one.values().size()];
        Arrays.setAll(values, i -> one.values().estimate()[i] - (subtrahend.length == 0 ? Double.NaN : subtrahend[i]));
        return Band.none(values);
    }
}
