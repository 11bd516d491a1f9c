package org.retroflux.inverse.bayes.chaos;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The leading Karhunen–Loève terms of a field of unit variance whose correlation at a distance r is (r/b) K₁(r/b), by
 * Galerkin's method on linear elements. Immutable.
 */
final class RandomField {
    /** The correlation is held for every two nodes. */
    static final int MOST_NODES = 5000;

    private static final int SPARE = 8;
    private static final int ITERATIONS = 25;

    /** The correlation is tabulated so finely, and is as good as 0 so many lengths away. */
    private static final int STEPS_PER_LENGTH = 400;

    private static final int REACH = 20;
    private static final double[] CORRELATION = IntStream.rangeClosed(0, REACH * STEPS_PER_LENGTH)
            .mapToDouble(i -> whittle((double) i / STEPS_PER_LENGTH))
            .toArray();

    private final double length;
    private final double[][] points;
    private final double[] shares;

    /** For each term, the weights of the nodes' correlations that make it. */
    private final double[][] weights;

    /** For some cells of a mesh of linear elements. */
    RandomField(Mesh mesh, List<Cells> part, double length, int terms) {
        this.length = length;
        int[] nodes = Cells.nodes(part);
        points = Arrays.stream(nodes).mapToObj(mesh::point).toArray(double[][]::new);
        SparseBuilder builder = new SparseBuilder(nodes.length, nodes.length);
        Assembly.mass(mesh, part)
                .forEach((i, j, value) ->
                        builder.add(Arrays.binarySearch(nodes, i), Arrays.binarySearch(nodes, j), value));
        SparseMatrix mass = builder.build();
        double[][] correlation = Arrays.stream(points).map(this::correlations).toArray(double[][]::new);
        SplittableRandom random = new SplittableRandom(1);
        double[][] basis = Stream.generate(
                        () -> random.doubles(nodes.length, -1, 1).toArray())
                .limit(Math.min(terms + SPARE, nodes.length))
                .toArray(double[][]::new);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            basis = orthonormal(
                    Arrays.stream(basis)
                            .map(vector -> Matrices.times(correlation, mass.times(vector)))
                            .toArray(double[][]::new),
                    mass);
        }
        double[][] loads = Arrays.stream(basis).map(mass::times).toArray(double[][]::new);
        Svd ritz = Svd.of(new DMatrixRMaj(Arrays.stream(loads)
                .map(load -> Matrices.times(loads, Matrices.times(correlation, load)))
                .toArray(double[][]::new)));
        double area = Arrays.stream(mass.values()).sum();
        shares = Arrays.stream(ritz.values())
                .limit(terms)
                .map(value -> value / area)
                .toArray();
        weights = IntStream.range(0, terms)
                .mapToObj(term -> {
                    double[] mix = IntStream.range(0, loads.length)
                            .mapToDouble(i -> ritz.left().get(i, term) / Math.sqrt(ritz.values()[term]))
                            .toArray();
                    double[] own = Matrices.transposeTimes(loads, mix, nodes.length);
                    // Each term is positive where it is largest, whatever the rounding.
                    double sign = Math.signum(Arrays.stream(Matrices.times(correlation, own))
                            .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
                    return Arrays.stream(own).map(weight -> sign * weight).toArray();
                })
                .toArray(double[][]::new);
    }

    private static double[][] orthonormal(double[][] vectors, SparseMatrix mass) {
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j < i; j++) {
                Matrices.add(-Vectors.dot(vectors[j], mass.times(vectors[i])), vectors[j], vectors[i]);
            }
            double norm = Math.sqrt(Vectors.dot(vectors[i], mass.times(vectors[i])));
            vectors[i] = Arrays.stream(vectors[i]).map(value -> value / norm).toArray();
        }
        return vectors;
    }

    /** r K₁(r) = r ∫ exp(−r cosh t) cosh t dt, for which the trapezoidal rule converges geometrically. */
    static double whittle(double r) {
        double step = 0.2;
        double sum = Math.exp(-r) / 2;
        for (int i = 1; r > 0 && r * Math.cosh(i * step) < 50; i++) {
            sum += Math.exp(-r * Math.cosh(i * step)) * Math.cosh(i * step);
        }
        return r > 0 ? r * step * sum : 1;
    }

    private double[] correlations(double[] point) {
        double[] correlations = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double at = MeasuredProfile.distance(point, points[i]) / length * STEPS_PER_LENGTH;
            int below = (int) at;
            correlations[i] = at >= CORRELATION.length - 1
                    ? 0
                    : CORRELATION[below] + (at - below) * (CORRELATION[below + 1] - CORRELATION[below]);
        }
        return correlations;
    }

    /** The share of the field's variance that each term carries. */
    double[] shares() {
        return shares;
    }

    /** A term √λ f at x, y and z. */
    double at(int term, double[] point) {
        return Vectors.dot(weights[term], correlations(point));
    }
}
