package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;
import org.retroflux.inverse.smoothing.surface.Correlation;
import org.retroflux.numerics.sparse.DenseCholesky;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The places or times at which an unknown is estimated: all that the model has, unless they are too many.
 *
 * @param points the knots; a time is a point on a line
 * @param chosen the index of each among all
 * @param spread takes the values at the knots to all
 */
record Knots(Points points, int[] chosen, SparseMatrix spread) {
    /** For an unknown that does not vary in this respect. */
    static final Knots SINGLE = all(new Points(1, new double[3]));

    /** Smaller weights of the interpolation are dropped, which keeps it sparse. */
    private static final double NEGLIGIBLE = 1e-5;

    private static Knots all(Points points) {
        SparseBuilder identity = new SparseBuilder(points.size(), points.size());
        IntStream.range(0, points.size()).forEach(i -> identity.add(i, i, 1));
        return new Knots(points, IntStream.range(0, points.size()).toArray(), identity.build());
    }

    /** Up to so many of the times, as dense as they are, and linear between them. */
    static Knots inTime(double[] times, int most) {
        double[] line = new double[3 * times.length];
        IntStream.range(0, times.length).forEach(k -> line[3 * k] = times[k]);
        if (times.length <= most) {
            return all(new Points(1, line));
        }
        int[] chosen = IntStream.range(0, most)
                .map(i -> (int) Math.round(i * (times.length - 1.0) / (most - 1)))
                .toArray();
        SparseBuilder spread = new SparseBuilder(times.length, most);
        spread.add(0, 0, 1);
        for (int i = 1; i < most; i++) {
            for (int k = chosen[i - 1] + 1; k <= chosen[i]; k++) {
                double share = (times[k] - times[chosen[i - 1]]) / (times[chosen[i]] - times[chosen[i - 1]]);
                spread.add(k, i - 1, 1 - share);
                spread.add(k, i, share);
            }
        }
        return new Knots(pick(new Points(1, line), chosen), chosen, spread.build());
    }

    /** Up to so many of the nodes, each the farthest from those before, and a smooth interpolant between them. */
    static Knots inSpace(Points nodes, int most) {
        if (nodes.size() <= most) {
            return nodes.size() == 0 ? SINGLE : all(nodes);
        }
        int[] chosen = new int[most];
        double[] gaps = new double[nodes.size()];
        Arrays.setAll(gaps, node -> nodes.distance(0, node));
        double widest = 0;
        for (int i = 1; i < most; i++) {
            int next = IntStream.range(0, gaps.length)
                    .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                    .orElseThrow();
            widest = gaps[next];
            chosen[i] = next;
            Arrays.setAll(gaps, node -> Math.min(gaps[node], nodes.distance(next, node)));
        }
        Arrays.sort(chosen);
        return new Knots(pick(nodes, chosen), chosen, interpolation(nodes, chosen, 20 * widest));
    }

    private static SparseMatrix interpolation(Points nodes, int[] chosen, double length) {
        IntFunction<double[]> likeness = node -> Arrays.stream(chosen)
                .mapToDouble(knot -> Correlation.ONCE_DIFFERENTIABLE.at(nodes.distance(node, knot) / length))
                .toArray();
        DenseCholesky among =
                new DenseCholesky(Arrays.stream(chosen).mapToObj(likeness).toArray(double[][]::new));
        SparseBuilder spread = new SparseBuilder(nodes.size(), chosen.length);
        for (int node = 0; node < nodes.size(); node++) {
            double[] weights = among.solve(likeness.apply(node));
            double sum = Arrays.stream(weights)
                    .filter(weight -> Math.abs(weight) > NEGLIGIBLE)
                    .sum();
            for (int knot = 0; knot < weights.length; knot++) {
                if (Math.abs(weights[knot]) > NEGLIGIBLE) {
                    spread.add(node, knot, weights[knot] / sum);
                }
            }
        }
        return spread.build();
    }

    private static Points pick(Points all, int[] chosen) {
        double[] coordinates = new double[3 * chosen.length];
        Arrays.setAll(coordinates, i -> all.get(chosen[i / 3], i % 3));
        return new Points(all.dimension(), coordinates);
    }

    int size() {
        return chosen.length;
    }

    /** The greatest distance between two knots, to within a factor of two. */
    double extent() {
        return IntStream.range(0, size())
                .mapToDouble(knot -> points.distance(0, knot))
                .max()
                .orElseThrow();
    }

    /** The median distance from a knot to the nearest other; infinite if there is none. */
    double spacing() {
        return IntStream.range(0, size())
                .mapToDouble(one -> IntStream.range(0, size())
                        .mapToDouble(other -> points.distance(one, other))
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray()[size() / 2];
    }

    /** A function of the distance, for every two knots. */
    double[][] between(DoubleUnaryOperator function) {
        return table((one, other) -> function.applyAsDouble(points.distance(one, other)));
    }

    /** The correlation of a Fourier series along the knots in their order, whose variances fall as 1/(n + 1). */
    double[][] series(int harmonics) {
        double[] along = new double[size()];
        Arrays.setAll(along, i -> i == 0 ? 0 : along[i - 1] + points.distance(i - 1, i));
        double gap = points.distance(0, size() - 1);
        double period = along[size() - 1] + (size() > 2 && gap < 2 * spacing() ? gap : 0);
        int last = Math.min(harmonics, size() / 2);
        DoubleUnaryOperator sum = turns -> IntStream.rangeClosed(0, last)
                .mapToDouble(n -> Math.cos(2 * Math.PI * n * turns) / (n + 1))
                .sum();
        double total = sum.applyAsDouble(0);
        return table((one, other) ->
                one.equals(other) ? 1 : sum.applyAsDouble((along[one] - along[other]) / period) / total);
    }

    private double[][] table(ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] table = new double[size()][size()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j <= i; j++) {
                table[i][j] = entry.applyAsDouble(i, j);
                table[j][i] = table[i][j];
            }
        }
        return table;
    }
}
