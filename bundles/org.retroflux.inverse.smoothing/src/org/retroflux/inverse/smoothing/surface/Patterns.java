package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Points;
import org.retroflux.numerics.optimise.Matrices;

/**
 * The prior of one unknown over its nodes, as independent patterns of unit variance that make up all that the sensors
 * see of it, and a hidden rest that is independent of them.
 */
final class Patterns {
    /** A view whose variance the earlier ones explain to within this share adds only rounding. */
    private static final double REDUNDANT = 1e-11;

    /** The line that fits a parabola best misses it at the nodes by this share of what a chord misses midway. */
    private static final double AT_NODES = 2.0 / 3;

    private final Sought sought;
    private final double[][] covariance;

    /** The variance at each node of the error of taking the unknown as linear between nodes. */
    private final double[] curving;

    private final List<double[]> shapes = new ArrayList<>();

    /**
     * The size of the prior of one unknown, in its variable.
     *
     * @param level the standard deviation of the part that is common to all nodes
     * @param variation that of the part that differs from place to place
     * @param length the distance over which that part changes, in m
     */
    record Scales(double level, double variation, double length) {}

    Patterns(Visible visible, Correlation correlation, Scales scales) {
        sought = visible.sought();
        int width = sought.width();
        Points nodes = sought.block().nodes();
        covariance = new double[width][width];
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                double alike = i == j ? 1 : correlation.at(nodes.distance(i, j) / scales.length());
                covariance[i][j] = scales.level() * scales.level() + scales.variation() * scales.variation() * alike;
                covariance[j][i] = covariance[i][j];
            }
        }
        curving = Arrays.stream(visible.gaps())
                .map(gap -> gap / scales.length())
                .map(gap -> Math.pow(AT_NODES * scales.variation(), 2)
                        * Math.max(1.5 + 0.5 * correlation.at(gap) - 2 * correlation.at(gap / 2), 0))
                .toArray();
        double[][] seen = Matrices.product(visible.views(), covariance, width);
        for (int v = 0; v < seen.length; v++) {
            double[] view = visible.views()[v];
            double[] shape = seen[v];
            shapes.forEach(earlier -> Rows.add(-Rows.dot(view, earlier), earlier, shape));
            double variance = Rows.dot(view, shape);
            if (variance > REDUNDANT * width * covariance[0][0]) {
                shapes.add(Rows.scaled(1 / Math.sqrt(variance), shape));
            }
        }
    }

    /** The patterns over the nodes of all unknowns. */
    Stream<double[]> shapes(int allNodes) {
        return shapes.stream().map(shape -> {
            double[] wide = new double[allNodes];
            System.arraycopy(shape, 0, wide, sought.column(), shape.length);
            return wide;
        });
    }

    /** The variance that the hidden rest gives to a weighted sum of the nodes of all unknowns. */
    double hiddenVariance(double[] weights) {
        double[] own = Arrays.copyOfRange(weights, sought.column(), sought.column() + sought.width());
        double whole = Rows.dot(own, Rows.combine(own, covariance, own.length));
        return IntStream.range(0, own.length)
                                .mapToDouble(i -> Math.abs(own[i]) * curving[i])
                                .sum()
                        * Arrays.stream(own).map(Math::abs).sum()
                + Math.max(
                        whole
                                - shapes.stream()
                                        .mapToDouble(shape -> Math.pow(Rows.dot(own, shape), 2))
                                        .sum(),
                        0);
    }
}
