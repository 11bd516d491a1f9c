package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/** What a Gaussian prior about 0 becomes, given readings that are linear in the variables. Work space for one thread. */
final class LinearPosterior {
    /** A variable that is pinned to its bound may yield by this share of its standard deviation. */
    private static final double GIVE = 0.01;

    private static final int MOST_PINNINGS = 30;

    private final double[][] prior;
    private final double[][] rows;
    private final double[] values;
    private final DenseCholesky innovation;

    /** For each variable, its covariance with the whitened readings. */
    private final double[][] gains;

    private double[][] covariance;

    LinearPosterior(double[][] prior, Sensitivity sensitivity, double[] values, double[] factors) {
        this.values = values;
        this.prior = prior;
        rows = sensitivity.rows();
        double[][] withReadings = Matrices.product(prior, Matrices.transposed(rows, prior.length), rows.length);
        innovation = sensitivity.withNoise(Matrices.product(rows, withReadings, rows.length), factors);
        gains = Arrays.stream(withReadings).map(innovation::forward).toArray(double[][]::new);
    }

    /** How the mean changes with the value of one row. */
    double[] gain(int row) {
        double[] unit = new double[rows.length];
        unit[row] = 1;
        return Matrices.times(gains, innovation.forward(unit));
    }

    /**
     * The likeliest variables within their limits.
     *
     * @param tilt the gradient of a further cost that is linear in them
     */
    double[] mode(double[] tilt, double[] lower, double[] upper) {
        double[] shift = Matrices.times(prior, tilt);
        double[] free = Vectors.plus(
                Matrices.times(gains, innovation.forward(Vectors.plus(values, 1, Matrices.times(rows, shift)))),
                -1,
                shift);
        double[] mode = free;
        int[] pinned = {};
        for (int round = 0; round < MOST_PINNINGS; round++) {
            double[] last = mode;
            // Pins are let go only at first, since that can go in circles.
            int[] kept = round < MOST_PINNINGS / 2 ? new int[0] : pinned;
            int[] beyond = IntStream.range(0, free.length)
                    .filter(i -> last[i] < lower[i] || last[i] > upper[i] || Arrays.binarySearch(kept, i) >= 0)
                    .toArray();
            if (Arrays.equals(beyond, pinned)) {
                break;
            }
            pinned = beyond;
            mode = pin(free, beyond, i -> last[i] - lower[i] < upper[i] - last[i] ? lower[i] : upper[i]);
        }
        double[] near = mode;
        return IntStream.range(0, near.length)
                .mapToDouble(i -> Math.clamp(near[i], lower[i], upper[i]))
                .toArray();
    }

    private double[] pin(double[] free, int[] pinned, IntToDoubleFunction limit) {
        double[][] with = Arrays.stream(pinned).mapToObj(i -> covariance()[i]).toArray(double[][]::new);
        double[][] among = new double[pinned.length][];
        for (int a = 0; a < pinned.length; a++) {
            double[] row = with[a];
            among[a] = Arrays.stream(pinned).mapToDouble(j -> row[j]).toArray();
            among[a][a] += GIVE * GIVE * variance(pinned[a]) + 10 * rounding(pinned[a]);
        }
        double[] pull = new DenseCholesky(among)
                .solve(Arrays.stream(pinned)
                        .mapToDouble(i -> limit.applyAsDouble(i) - free[i])
                        .toArray());
        return Vectors.plus(free, 1, Matrices.transposeTimes(with, pull, free.length));
    }

    /** The variance of one variable, as if there were no bounds. */
    double variance(int variable) {
        return Math.max(prior[variable][variable] - Vectors.dot(gains[variable], gains[variable]), rounding(variable));
    }

    private double rounding(int variable) {
        return 1e-13 * prior[variable][variable];
    }

    /** Their covariance, likewise. */
    double[][] covariance() {
        if (covariance == null) {
            covariance = Matrices.gram(Matrices.transposed(gains, rows.length), prior.length);
            for (int i = 0; i < prior.length; i++) {
                covariance[i] = Vectors.plus(prior[i], -1, covariance[i]);
            }
        }
        return covariance;
    }

    /** Independent errors, each of one standard deviation, whose sum has that covariance. */
    double[][] errors() {
        return Matrices.root(
                covariance(),
                IntStream.range(0, prior.length)
                        .mapToDouble(i -> 1e-7 * variance(i) + rounding(i))
                        .toArray());
    }

    /** The prior's inverse times the mean. */
    double[] pull() {
        return Matrices.transposeTimes(rows, innovation.solve(values), prior.length);
    }
}
