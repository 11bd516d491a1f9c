package org.retroflux.inverse.bayes.chaos;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.LinearMap;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.NonlinearDescent;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The misses of a body with uncertain inputs against readings that are polynomials in them too. Immutable. */
final class ChaosFit {
    /** The coefficient must stay within its bounds for so many values of the inputs. */
    private static final int CHECKS = 255;

    private final Galerkin equations;
    private final double[][] measured;
    private final double[] roots;
    private final double[][] checks;
    private final UnknownQuantity unknown;

    /** @param measured each term of each sensor's reading; the mean is NaN for a sensor that does not count */
    ChaosFit(Galerkin equations, double[][] measured, UnknownQuantity unknown) {
        this.equations = equations;
        this.measured = measured;
        this.unknown = unknown;
        checks = equations.chaos().cover(CHECKS);
        List<LinearBody.Probe> probes = equations.body().probes();
        IntPredicate counts = s -> Double.isFinite(measured[0][s]);
        // Each sensor stands for the stretch of surface between its two nearest neighbours, so the sum is an integral.
        roots = IntStream.range(0, probes.size())
                .mapToDouble(s -> !counts.test(s)
                        ? 0
                        : Math.sqrt((equations.body().mesh().axisymmetric()
                                        ? probes.get(s).point()[0]
                                        : 1)
                                * IntStream.range(0, probes.size())
                                        .filter(counts)
                                        .mapToDouble(other -> MeasuredProfile.distance(
                                                probes.get(s).point(),
                                                probes.get(other).point()))
                                        .filter(distance -> distance > 0)
                                        .sorted()
                                        .limit(2)
                                        .average()
                                        .orElse(1)))
                .toArray();
    }

    /** The misfit that errors of 1 in one term of every reading make. */
    double unitMisfit() {
        return Math.sqrt(Vectors.dot(roots, roots));
    }

    /** Values for each sensor, times the roots of their weights. */
    double[] weighted(double[] values) {
        return IntStream.range(0, roots.length)
                .mapToDouble(s -> roots[s] == 0 ? 0 : roots[s] * values[s])
                .toArray();
    }

    /** Empty where the coefficient passes a bound, or the equations have no solution. */
    Optional<Residual> residual(double[] parameters) {
        double[][] terms = equations.split(parameters);
        if (!Arrays.stream(Matrices.product(checks, terms, terms[0].length))
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value >= unknown.min() && value <= unknown.max())) {
            return Optional.empty();
        }
        Galerkin.Solved solved;
        try {
            solved = equations.new Solved(parameters);
        } catch (ArithmeticException none) {
            return Optional.empty();
        }
        SparseMatrix sensors = equations.body().sensors();
        Function<double[][], double[]> read =
                states -> Galerkin.join(equations.each(states, state -> weighted(sensors.times(state))));
        return Optional.of(new Residual(
                Vectors.plus(read.apply(solved.states()), -1, Galerkin.join(equations.each(measured, this::weighted))),
                new LinearMap(
                        change -> read.apply(solved.tangent(change)),
                        weights -> solved.adjoint(equations.each(
                                equations.split(weights), term -> sensors.transposeTimes(weighted(term)))))));
    }

    /** Conjugate gradients of Fletcher and Reeves, from a mean coefficient that does not scatter. */
    Descent descent(Metric metric, double[] mean) {
        double[] start = Arrays.copyOf(mean, metric.centre().length);
        Function<Double, double[]> everywhere =
                bound -> Arrays.stream(start).map(any -> bound).toArray();
        return new NonlinearDescent(
                new NonlinearDescent.Problem(
                        this::residual,
                        metric,
                        everywhere.apply(Double.NEGATIVE_INFINITY),
                        everywhere.apply(Double.POSITIVE_INFINITY)),
                start,
                NonlinearDescent.Conjugacy.FLETCHER_REEVES);
    }
}
