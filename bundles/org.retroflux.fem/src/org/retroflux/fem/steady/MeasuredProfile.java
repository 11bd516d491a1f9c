package org.retroflux.fem.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.retroflux.numerics.optimise.SimplexSearch;

/**
 * Readings at scattered points of a curve or surface, smoothed into a function of place: the mean of a Gaussian process
 * whose smoothness, length and noise the marginal likelihood chooses. Distances are straight, so corners need no care.
 * Immutable.
 */
public final class MeasuredProfile {
    /** The fit is cubic in the number of readings. */
    public static final int MAX_READINGS = 3000;

    /** The likelihood takes groups of up to so many neighbours as independent, which makes it linear in their number. */
    private static final int GROUP = 72;
    /** The least variance of the noise over that of the signal; below it the factorisation would be rounding. */
    private static final double LEAST_NUGGET = 1e-12;

    private static final List<DoubleUnaryOperator> KERNELS =
            List.of(r -> (1 + r + r * r / 3) * Math.exp(-r), r -> Math.exp(-r * r / 4));

    private final double[][] points;
    private final double mean;
    private final Prior prior;
    private final double[] lower;
    private final double noise;
    private final double[] weights;

    /** A correlation over the distance in units of the length, and the variance of the noise over that of the signal. */
    private record Prior(DoubleUnaryOperator kernel, double length, double nugget) {
        double between(double[] one, double[] other) {
            return kernel.applyAsDouble(distance(one, other) / length);
        }
    }

    /** A prior's log-likelihood, and the standard deviation of the noise that goes with it. */
    private record Trial(Prior prior, double likelihood, double noise) {}

    private MeasuredProfile(double[][] points, double[] readings, Prior prior, double[] lower, double noise) {
        this.points = points;
        this.prior = prior;
        this.lower = lower;
        this.noise = noise;
        mean = Arrays.stream(readings).average().orElseThrow();
        weights = centred(readings);
        TriangularSolver_DDRM.solveL(lower, weights, points.length);
        TriangularSolver_DDRM.solveTranL(lower, weights, points.length);
    }

    /**
     * Smooths the readings.
     *
     * @param points x, y and z of each
     * @param statedNoise their standard deviation, if it is known
     */
    public static MeasuredProfile of(double[][] points, double[] readings, OptionalDouble statedNoise) {
        if (points.length != readings.length || points.length == 0 || points.length > MAX_READINGS) {
            throw new IllegalArgumentException(readings.length + " readings at " + points.length + " points");
        }
        double[] centred = centred(readings);
        List<double[][]> places = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int[] group : groups(points, IntStream.range(0, points.length).toArray())) {
            places.add(Arrays.stream(group).mapToObj(i -> points[i]).toArray(double[][]::new));
            values.add(Arrays.stream(group).mapToDouble(i -> centred[i]).toArray());
        }
        double extent = Arrays.stream(points)
                .mapToDouble(point -> distance(point, points[0]))
                .max()
                .orElseThrow();
        Trial best = extent == 0 || Arrays.stream(readings).allMatch(value -> value == readings[0])
                ? new Trial(new Prior(r -> 0, 1, 1), 0, 0)
                : KERNELS.stream()
                        .map(kernel -> tune(kernel, extent, tried -> trial(tried, places, values, statedNoise)))
                        .max(Comparator.comparingDouble(Trial::likelihood))
                        .orElseThrow();
        return fit(points, readings, best.prior(), statedNoise.orElse(best.noise()));
    }

    private static MeasuredProfile fit(double[][] points, double[] readings, Prior prior, double noise) {
        double[] lower = factor(prior, points);
        for (double nugget = 10 * prior.nugget(); lower.length == 0; nugget *= 10) {
            // All readings together are worse conditioned than a group of them.
            lower = factor(new Prior(prior.kernel(), prior.length(), nugget), points);
        }
        return new MeasuredProfile(points, readings, prior, lower, noise);
    }

    /** The profile through the readings themselves, noise and all, for points that are about so far apart. */
    public MeasuredProfile unsmoothed(double[] readings, double spacing) {
        return fit(points, readings, new Prior(KERNELS.getFirst(), 3 * spacing, LEAST_NUGGET), noise);
    }

    /** Other readings at the same points, smoothed alike. */
    public MeasuredProfile with(double[] readings) {
        return new MeasuredProfile(points, readings, prior, lower, noise);
    }

    private static double[] centred(double[] readings) {
        double mean = Arrays.stream(readings).average().orElseThrow();
        return Arrays.stream(readings).map(value -> value - mean).toArray();
    }

    private static Trial tune(DoubleUnaryOperator kernel, double extent, Function<Prior, Trial> trial) {
        double[] best = SimplexSearch.maximise(
                        place -> Math.abs(place[0] + 2) > 5
                                ? Double.NaN
                                : trial.apply(prior(kernel, extent, place)).likelihood(),
                        new double[] {-2, -3},
                        1,
                        0.05,
                        80)
                .place();
        return trial.apply(prior(kernel, extent, best));
    }

    private static Prior prior(DoubleUnaryOperator kernel, double extent, double[] logarithms) {
        return new Prior(kernel, extent * Math.exp(logarithms[0]), LEAST_NUGGET + Math.exp(2 * logarithms[1]));
    }

    private static Trial trial(Prior tried, List<double[][]> places, List<double[]> values, OptionalDouble stated) {
        int count = values.stream().mapToInt(group -> group.length).sum();
        double squares = 0;
        double logDeterminant = 0;
        for (int g = 0; g < places.size(); g++) {
            double[][] group = places.get(g);
            double[] lower = factor(tried, group);
            if (lower.length == 0) {
                return new Trial(tried, Double.NEGATIVE_INFINITY, 0);
            }
            double[] white = values.get(g).clone();
            TriangularSolver_DDRM.solveL(lower, white, group.length);
            for (int i = 0; i < group.length; i++) {
                squares += white[i] * white[i];
                logDeterminant += 2 * Math.log(lower[i * group.length + i]);
            }
        }
        double variance = stated.orElse(0) > 0 ? Math.pow(stated.getAsDouble(), 2) / tried.nugget() : squares / count;
        return new Trial(
                tried,
                -(squares / variance + count * Math.log(variance) + logDeterminant) / 2,
                Math.sqrt(variance * tried.nugget()));
    }

    /** The Cholesky factor of some readings' covariance; empty if rounding makes that singular. */
    private static double[] factor(Prior tried, double[][] group) {
        DMatrixRMaj covariance = new DMatrixRMaj(group.length, group.length);
        for (int i = 0; i < group.length; i++) {
            for (int j = i; j < group.length; j++) {
                double value = tried.between(group[i], group[j]) + (i == j ? tried.nugget() : 0);
                covariance.unsafe_set(i, j, value);
                covariance.unsafe_set(j, i, value);
            }
        }
        return new CholeskyDecompositionInner_DDRM(true).decompose(covariance) ? covariance.data : new double[0];
    }

    /** Halves the readings across their longest extent until the groups are small. */
    private static List<int[]> groups(double[][] points, int[] some) {
        if (some.length <= GROUP) {
            return List.of(some);
        }
        int longest = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> {
                    double[] along = Arrays.stream(some)
                            .mapToDouble(i -> points[i][axis])
                            .sorted()
                            .toArray();
                    return along[along.length - 1] - along[0];
                }))
                .orElseThrow();
        int[] sorted = Arrays.stream(some)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points[i][longest]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> groups = new ArrayList<>(groups(points, Arrays.copyOf(sorted, some.length / 2)));
        groups.addAll(groups(points, Arrays.copyOfRange(sorted, some.length / 2, some.length)));
        return groups;
    }

    /** The smoothed value at x, y and z. */
    public double at(double[] point) {
        double sum = mean;
        for (int i = 0; i < points.length; i++) {
            sum += weights[i] * prior.between(point, points[i]);
        }
        return sum;
    }

    /** The standard deviation of a reading, as stated or found. */
    public double noise() {
        return noise;
    }

    /** The straight distance between two places, each given by x, y and z. */
    public static double distance(double[] one, double[] other) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        double z = one[2] - other[2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
