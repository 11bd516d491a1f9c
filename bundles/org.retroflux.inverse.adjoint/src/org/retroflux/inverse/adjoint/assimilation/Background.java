package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.DenseCholesky;

/** A root S of the correlation of the first guess's errors, S Sᵀ, which is Matérn's of smoothness 3/2. Immutable. */
final class Background {
    /** The factor is dense. */
    static final int MAX_NODES = 3000;

    /** (1 + r) exp(−r) is 1/e at this r. */
    private static final double REACH = 2.1462;

    /** Keeps the correlation positive where nodes all but coincide. */
    private static final double NUGGET = 1e-8;

    private final double length;
    private final double[][] correlation;
    private final DenseCholesky factor;

    /** The correlation falls to 1/e over the length in m; without one, over a quarter of the body. */
    Background(Points nodes, Optional<Double> stated) {
        int size = Math.max(nodes.size(), 1);
        length = stated.orElseGet(() -> diameter(nodes) / 4);
        correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double distance = i == j ? 0 : REACH * nodes.distance(i, j) / length;
                correlation[i][j] = i == j ? 1 + NUGGET : (1 + distance) * Math.exp(-distance);
            }
        }
        factor = new DenseCholesky(
                Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new));
    }

    private static double diameter(Points nodes) {
        return IntStream.range(0, nodes.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> nodes.distance(i, j)))
                .max()
                .orElse(0);
    }

    double length() {
        return length;
    }

    int size() {
        return correlation.length;
    }

    /** scale·S·x: correlated errors from independent ones. */
    double[] times(double scale, double[] independent) {
        return Arrays.stream(Matrices.times(correlation, factor.backward(independent)))
                .map(value -> scale * value)
                .toArray();
    }

    /** scale·Sᵀ·x. */
    double[] transposeTimes(double scale, double[] weights) {
        return Arrays.stream(factor.forward(Matrices.times(correlation, weights)))
                .map(value -> scale * value)
                .toArray();
    }
}
