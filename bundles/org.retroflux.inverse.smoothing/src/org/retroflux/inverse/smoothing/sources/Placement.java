package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Releasing;
import org.retroflux.numerics.optimise.Vectors;

/** The coordinates of some sources that are sought, as one vector: moves them to where the evidence is highest. */
final class Placement {
    private static final int MOST_STEPS = 25;

    /** A step that gains less evidence is the last. */
    private static final double SETTLED = 0.01;

    /** The readings are differenced over this share of a coordinate's range. */
    private static final double DIFFERENCE = 1e-4;

    private final Fit fit;
    private final List<Coordinate> coordinates = new ArrayList<>();

    /** One of a source's x, y and time, with its bounds. */
    record Coordinate(int source, int axis, double low, double high) {
        double range() {
            return high - low;
        }
    }

    Placement(Fit fit) {
        this.fit = fit;
        for (int s = 0; s < fit.sources().size(); s++) {
            Releasing.Release release = fit.scene().release(fit.sources().get(s));
            for (int axis = 0; axis < release.low().length; axis++) {
                if (release.isSought(axis)) {
                    coordinates.add(new Coordinate(s, axis, release.low()[axis], release.high()[axis]));
                }
            }
        }
    }

    List<Coordinate> coordinates() {
        return coordinates;
    }

    private double value(Coordinate coordinate) {
        return fit.sources().get(coordinate.source()).where()[coordinate.axis()];
    }

    /** The fit after a move, which stops at the bounds; empty if a source would leave the body. */
    Optional<Fit> moved(double length, double[] direction) {
        double[][] places =
                fit.sources().stream().map(source -> source.where().clone()).toArray(double[][]::new);
        for (int i = 0; i < direction.length; i++) {
            Coordinate one = coordinates.get(i);
            places[one.source()][one.axis()] = Math.clamp(value(one) + length * direction[i], one.low(), one.high());
        }
        List<Source> moved = new ArrayList<>();
        for (Source source : fit.sources()) {
            double[] where = places[moved.size()];
            Optional<Source> there = Arrays.equals(where, source.where())
                    ? Optional.of(source)
                    : fit.scene().moved(source, where, fit.observed());
            if (there.isEmpty()) {
                return Optional.empty();
            }
            moved.add(there.orElseThrow());
        }
        return Optional.of(Fit.of(fit.scene(), fit.observed(), moved));
    }

    /** How far each coordinate of another fit of the same sources is from this one's. */
    double[] offsetOf(Fit other) {
        return coordinates.stream()
                .mapToDouble(one -> other.sources().get(one.source()).where()[one.axis()] - value(one))
                .toArray();
    }

    /**
     * Gauss–Newton's curvature of the evidence, with the amounts free to follow, plus that of an even prior between the
     * bounds.
     */
    double[][] curvature() {
        int count = coordinates.size();
        double[][] slopes = coordinates.stream().map(this::slope).toArray(double[][]::new);
        double[][] absorbed = Arrays.stream(slopes)
                .map(slope -> fit.factor()
                        .forward(fit.sources().stream()
                                .flatMapToDouble(
                                        source -> Arrays.stream(source.design().transposeTimes(fit.observed(), slope)))
                                .toArray()))
                .toArray(double[][]::new);
        double[][] curvature = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                curvature[i][j] = fit.observed().dot(slopes[i], slopes[j]) - Vectors.dot(absorbed[i], absorbed[j]);
            }
            curvature[i][i] += 1e-9 * fit.observed().dot(slopes[i], slopes[i])
                    + 12 / Math.pow(coordinates.get(i).range(), 2);
        }
        return curvature;
    }

    /** The derivative of the readings by a coordinate, for fixed amounts. */
    private double[] slope(Coordinate coordinate) {
        Source source = fit.sources().get(coordinate.source());
        double[] amounts = fit.of(coordinate.source(), fit.mean());
        double[] none = new double[fit.observed().values().length];
        for (double step : new double[] {DIFFERENCE * coordinate.range(), -DIFFERENCE * coordinate.range()}) {
            double[] where = source.where().clone();
            where[coordinate.axis()] += step;
            Optional<Source> moved = fit.scene().moved(source, where, fit.observed());
            if (moved.isPresent()) {
                double[] there = moved.orElseThrow().design().times(amounts);
                return Vectors.plus(
                        none, 1 / step, Vectors.plus(there, -1, source.design().times(amounts)));
            }
        }
        return none;
    }

    /** The best places near those of a fit. */
    static Fit climb(Fit start) {
        Fit best = start;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(best.evidence()); step++) {
            Fit before = best;
            best = new Placement(before).stepped();
            if (best.evidence() < before.evidence() + SETTLED) {
                break;
            }
        }
        return best;
    }

    private Fit stepped() {
        if (coordinates.isEmpty()) {
            return fit;
        }
        double[][] curvature = curvature();
        double[] gradient = IntStream.range(0, curvature.length)
                .parallel()
                .mapToDouble(i -> rise(i, 0.1 / Math.sqrt(curvature[i][i])))
                .toArray();
        for (int i = 0; i < gradient.length; i++) {
            Coordinate one = coordinates.get(i);
            if (value(one) == (gradient[i] > 0 ? one.high() : one.low())) {
                curvature[i][i] *= 1e12; // holds it against its bound
            }
        }
        double[] direction =
                Fit.factored(curvature).map(factor -> factor.solve(gradient)).orElse(new double[gradient.length]);
        Fit best = fit;
        for (double length = 1; best == fit && length > 1e-3; length /= 3) {
            best = better(best, moved(length, direction));
        }
        // The curvature is too high along a ridge, where a longer step does better.
        double promised = Vectors.dot(gradient, direction) / 2;
        boolean rising = best.evidence() - fit.evidence() > 1.3 * promised;
        for (double length = 3; rising; length *= 3) {
            Fit before = best;
            best = better(best, moved(length, direction));
            rising = best != before;
        }
        return best;
    }

    private static Fit better(Fit best, Optional<Fit> tried) {
        return tried.filter(other -> other.evidence() > best.evidence()).orElse(best);
    }

    /** The slope of the evidence along a coordinate. */
    private double rise(int index, double step) {
        double[] direction = new double[coordinates.size()];
        direction[index] = 1;
        Fit ahead = moved(step, direction).orElse(fit);
        Fit behind = moved(-step, direction).orElse(fit);
        double apart = offsetOf(ahead)[index] - offsetOf(behind)[index];
        double rise = (ahead.evidence() - behind.evidence()) / apart;
        return Double.isFinite(rise) ? rise : 0;
    }
}
