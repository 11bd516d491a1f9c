package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Solution;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * The derivative of the weighted readings by the variables, as Q R for each group of readings. An ill-posed problem has
 * far fewer rows of R than readings or variables, and all that follows works on those.
 *
 * @param patterns the columns of Q, each over the readings of its own group
 * @param groups the group of each row
 */
record Sensitivity(Observations observations, double[][] rows, double[][] patterns, int[] groups) {
    /** What is left of a column below this share of the largest of its unknown is lost in any noise. */
    private static final double NEGLIGIBLE = 1e-7;

    /**
     * Readings that are linear in the variables.
     *
     * @param values what the rows times the variables should come to
     * @param unexplained for each group, the sum of squares that no variables can change
     */
    record Data(double[] values, double[] unexplained) {}

    /** From the tangent or the adjoint, whichever takes fewer runs. */
    static Sensitivity of(Solution solution, Variables variables, Observations observations, Progress progress) {
        double[] slopes = variables.slopes(solution.parameters());
        int size = variables.size();
        double[][] columns = observations.favoursAdjoints(size)
                ? Matrices.transposed(
                        responses(
                                observations.size(),
                                progress,
                                unit -> variables.gradient(slopes, solution.adjoint(observations.scattered(unit)))),
                        size)
                : responses(
                        size,
                        progress,
                        unit -> observations.weighted(solution.tangent(variables.change(slopes, unit))));
        List<double[]> rows = new ArrayList<>();
        List<double[]> patterns = new ArrayList<>();
        IntStream.Builder groups = IntStream.builder();
        for (int g = 0; g < observations.groups().size(); g++) {
            Observations.Group group = observations.groups().get(g);
            double[][] left = Arrays.stream(columns)
                    .map(column -> Arrays.copyOfRange(column, group.from(), group.to()))
                    .toArray(double[][]::new);
            double[] norms = Arrays.stream(left)
                    .mapToDouble(column -> Vectors.dot(column, column))
                    .toArray();
            double[] largest = new double[size];
            for (Part part : variables.parts()) {
                double most = Arrays.stream(part.of(norms)).max().orElseThrow();
                Arrays.fill(largest, part.first(), part.first() + part.size(), Math.max(most, Double.MIN_NORMAL));
            }
            for (int rank = 0; rank < Math.min(size, group.to() - group.from()); rank++) {
                progress.checkCancelled();
                int pivot = IntStream.range(0, size)
                        .reduce((a, b) -> norms[b] / largest[b] > norms[a] / largest[a] ? b : a)
                        .orElseThrow();
                if (!(norms[pivot] > NEGLIGIBLE * NEGLIGIBLE * largest[pivot])) {
                    break;
                }
                double length = Math.sqrt(norms[pivot]);
                patterns.add(
                        Arrays.stream(left[pivot]).map(value -> value / length).toArray());
                rows.add(remove(patterns.getLast(), left, norms));
                groups.add(g);
            }
        }
        return new Sensitivity(
                observations,
                rows.toArray(double[][]::new),
                patterns.toArray(double[][]::new),
                groups.build().toArray());
    }

    private static double[][] responses(int count, Progress progress, UnaryOperator<double[]> map) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    progress.checkCancelled();
                    double[] unit = new double[count];
                    unit[i] = 1;
                    return map.apply(unit);
                })
                .toArray(double[][]::new);
    }

    /** Takes a pattern out of every column, renews their squared norms, and returns how much of it each held. */
    private static double[] remove(double[] pattern, double[][] columns, double[] norms) {
        double[] row = new double[columns.length];
        for (int j = 0; j < row.length; j++) {
            if (norms[j] > 0) {
                row[j] = Vectors.dot(pattern, columns[j]);
                Matrices.add(-row[j], pattern, columns[j]);
                double left = Vectors.dot(columns[j], columns[j]);
                norms[j] = left > 1e-28 * norms[j] ? left : 0;
            }
        }
        return row;
    }

    /** The linearisation about variables at which the model has these weighted misses. */
    Data about(double[] variables, double[] misses) {
        double[][] left = observations.groups().stream()
                .map(group -> Arrays.copyOfRange(misses, group.from(), group.to()))
                .toArray(double[][]::new);
        double[] values = Matrices.times(rows, variables);
        for (int i = 0; i < values.length; i++) {
            double share = Vectors.dot(patterns[i], left[groups[i]]);
            Matrices.add(-share, patterns[i], left[groups[i]]);
            values[i] -= share;
        }
        return new Data(
                values,
                Arrays.stream(left).mapToDouble(rest -> Vectors.dot(rest, rest)).toArray());
    }

    /** The pattern of a row as weights of all readings. */
    double[] weights(int row) {
        double[] weighted = new double[observations.size()];
        System.arraycopy(
                patterns[row],
                0,
                weighted,
                observations.groups().get(groups[row]).from(),
                patterns[row].length);
        return observations.scattered(weighted);
    }

    /** The columns of one part. */
    double[][] rowsOf(Part part) {
        return Arrays.stream(rows).map(part::of).toArray(double[][]::new);
    }

    /** Adds the noise to a covariance of the rows, in its own arrays, and factors the sum. */
    DenseCholesky withNoise(double[][] signal, double[] factors) {
        for (int i = 0; i < signal.length; i++) {
            // The second term keeps the factorisation clear of rounding where the noise is next to nothing.
            signal[i][i] += factors[groups[i]] * factors[groups[i]] + 1e-14 * signal[i][i];
        }
        return new DenseCholesky(signal);
    }
}
