package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * The change in the misfit as a quadratic of the amounts α of defects at some places: δJ = slope·α + ½ α·curvature·α.
 * The amounts of one place stand together.
 *
 * @param width the number of amounts at each place
 */
record Expansion(int width, double[] slope, double[][] curvature) {

    /**
     * A subset of the places with its best amounts.
     *
     * @param places ascending
     * @param gain −δJ
     */
    record Choice(int[] places, double[] amounts, double gain) {}

    /** That of ‖anomaly − Σ α·column‖², which is exact if the readings are linear in the amounts. */
    static Expansion leastSquares(int width, double[][] columns, double[] anomaly) {
        double[][] curvature = Matrices.gram(Matrices.transposed(columns, anomaly.length), columns.length);
        Arrays.stream(curvature).forEach(row -> Arrays.setAll(row, j -> 2 * row[j]));
        return new Expansion(
                width,
                Arrays.stream(Matrices.times(columns, anomaly))
                        .map(sum -> -2 * sum)
                        .toArray(),
                curvature);
    }

    int places() {
        return slope.length / width;
    }

    /** The indices of the amounts at some places. */
    int[] indices(int[] places) {
        int[] indices = new int[width * places.length];
        Arrays.setAll(indices, i -> width * places[i / width] + i % width);
        return indices;
    }

    /** The same quadratic for only these places, in their order. */
    Expansion restricted(int[] places) {
        int[] indices = indices(places);
        double[][] part = new double[indices.length][indices.length];
        double[] own = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            own[i] = slope[indices[i]];
            for (int j = 0; j < indices.length; j++) {
                part[i][j] = curvature[indices[i]][indices[j]];
            }
        }
        return new Expansion(width, own, part);
    }

    /** Empty unless the quadratic has a minimum on these places. */
    Optional<Choice> minimum(int[] places) {
        Expansion part = restricted(places);
        try {
            double[] amounts = new DenseCholesky(part.curvature).solve(part.slope);
            Arrays.setAll(amounts, i -> -amounts[i]);
            return Optional.of(new Choice(places, amounts, -Vectors.dot(part.slope, amounts) / 2));
        } catch (ArithmeticException indefinite) {
            return Optional.empty();
        }
    }
}
