package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Solution;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Half the log-determinant of the posterior's curvature, as a further cost. Where two unknowns mimic each other, the density
 * peaks where the readings are most sensitive, as at a wall worn thin, though little probability lies there. With this
 * cost the estimate follows the probability. It takes a run for each row, which only a steady model can afford.
 */
record Tilt(FieldFit fit, double[] point, Sensitivity sensitivity, LinearPosterior posterior) {
    /** A row that the estimate follows by less than this share says nothing. */
    private static final double UNRESOLVED = 0.003;

    /** The step of a difference, in standard deviations. */
    private static final double STEP = 0.01;

    double[] gradient() {
        double[] sum = new double[point.length];
        IntStream.range(0, sensitivity.rows().length)
                .parallel()
                .mapToObj(this::term)
                .toList()
                .forEach(term -> term.ifPresent(found -> Matrices.add(1, found, sum)));
        return sum;
    }

    /** How a row of the sensitivity changes along its own gain. */
    private Optional<double[]> term(int row) {
        double[] gain = posterior.gain(row);
        if (Vectors.dot(gain, sensitivity.rows()[row]) < UNRESOLVED) {
            return Optional.empty();
        }
        double step = STEP
                / IntStream.range(0, gain.length)
                        .mapToDouble(i -> Math.abs(gain[i]) / Math.sqrt(posterior.variance(i)))
                        .max()
                        .orElseThrow();
        return fit.solve(fit.variables().parameters(Vectors.plus(point, step, gain)))
                .map(moved -> Arrays.stream(Vectors.plus(rowAt(moved, row), -1, rowAt(fit.solution(), row)))
                        .map(change -> change / step)
                        .toArray());
    }

    private double[] rowAt(Solution solution, int row) {
        return fit.variables()
                .gradient(fit.variables().slopes(solution.parameters()), solution.adjoint(sensitivity.weights(row)));
    }
}
