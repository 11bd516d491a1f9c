package org.retroflux.inverse.bayes.posterior;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.StopReason;
import org.retroflux.inverse.smoothing.fields.Bands;
import org.retroflux.inverse.smoothing.fields.FieldFit;
import org.retroflux.inverse.smoothing.fields.Observations;
import org.retroflux.inverse.smoothing.fields.Variables;
import org.retroflux.numerics.optimise.GaussNewton;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sampling.Target;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * The posterior of a fit's prior and noise, in coordinates z in which the prior is the standard Gaussian. Its cost is
 * Φ = ½‖misses‖² + ½‖z‖². Any thread may ask.
 */
final class Posterior implements Target {
    /** The share of a variable's prior variance that the coordinates may leave out. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double REDUCTION = 1e-5;
    private static final int MOST_ITERATIONS = 100;

    /** A search that stalls with so little left to gain has met the rounding of the model. */
    private static final double NOTHING_TO_GAIN = 0.01;

    private final FieldFit fit;
    private final Variables variables;
    private final Observations observations;
    private final Progress progress;

    /** The change of the variables for each coordinate. */
    private final double[][] modes;

    /** Where a search for the peak ended. */
    record Peak(GaussNewton search, StopReason stop) {
        DenseCholesky curvature() {
            return new DenseCholesky(search.curvature());
        }
    }

    /** For a fit that has run. */
    Posterior(FieldFit fit, Progress progress) {
        this.fit = fit;
        this.progress = progress;
        variables = fit.variables();
        observations = fit.observations();
        double[][] prior = fit.prior();
        modes = Matrices.root(
                prior,
                IntStream.range(0, prior.length)
                        .mapToDouble(i -> NEGLIGIBLE * prior[i][i])
                        .toArray());
    }

    int dimension() {
        return modes.length;
    }

    double[] variables(double[] z) {
        return Matrices.transposeTimes(modes, z, variables.size());
    }

    /** The transpose of {@link #variables}. */
    double[] coordinates(double[] byVariable) {
        return Matrices.times(modes, byVariable);
    }

    /** The curvature of the misfit by the parameters, times a change of them. */
    double[] normal(Solution solution, double[] change) {
        return solution.adjoint(observations.scattered(white(white(observations.weighted(solution.tangent(change))))));
    }

    Optional<Solution> solve(double[] z) {
        return fit.solve(variables.parameters(variables(z)));
    }

    private double[] white(double[] weighted) {
        return observations.whitened(weighted, fit.noiseFactors());
    }

    private double[] pullBack(Solution solution, double[] slopes, double[] misses) {
        return coordinates(variables.gradient(slopes, solution.adjoint(observations.scattered(white(misses)))));
    }

    /** It records the coordinates, and then the variables. */
    @Override
    public Optional<Potential> at(double[] z) {
        double[] point = variables(z);
        return fit.solve(variables.parameters(point)).map(solution -> {
            double[] misses = white(observations.misses(solution));
            return new Potential(
                    (Vectors.dot(misses, misses) + Vectors.dot(z, z)) / 2,
                    Vectors.plus(z, 1, pullBack(solution, variables.slopesWithinBounds(point), misses)),
                    () -> DoubleStream.concat(Arrays.stream(z), Arrays.stream(point))
                            .toArray());
        });
    }

    private Optional<GaussNewton.Misses> misses(double[] z) {
        return solve(z).map(solution -> GaussNewton.Misses.of(
                white(observations.misses(solution)),
                () -> jacobian(solution, variables.slopesWithinBounds(variables(z)))));
    }

    private double[][] jacobian(Solution solution, double[] slopes) {
        int readings = observations.size();
        if (observations.favoursAdjoints(dimension())) {
            return IntStream.range(0, readings)
                    .parallel()
                    .mapToObj(i -> {
                        progress.checkCancelled();
                        return pullBack(solution, slopes, unit(i, readings));
                    })
                    .toArray(double[][]::new);
        }
        return Matrices.transposed(
                Arrays.stream(modes)
                        .parallel()
                        .map(mode -> {
                            progress.checkCancelled();
                            return white(observations.weighted(solution.tangent(variables.change(slopes, mode))));
                        })
                        .toArray(double[][]::new),
                readings);
    }

    private static double[] unit(int index, int size) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }

    /** Searches from the fit's own estimate, or else from the prior's mean. */
    Peak peak() {
        double[] start = coordinates(fit.pull());
        return peakFrom(solve(start).isPresent() ? start : new double[dimension()]);
    }

    /** Steps until the gradient is a small share of that at the prior's mean, and a step would gain nothing. */
    Peak peakFrom(double[] start) {
        double[] first = at(new double[dimension()]).orElseThrow().gradient();
        double flat = REDUCTION * Math.sqrt(Vectors.dot(first, first));
        GaussNewton search = new GaussNewton(
                GaussNewton.Problem.unbounded(this::misses, 1, dimension()), start, GaussNewton.Safeguard.LINE_SEARCH);
        while (search.gradientNorm() > flat || search.decrement() > NOTHING_TO_GAIN) {
            if (search.iterations() == MOST_ITERATIONS) {
                return new Peak(search, StopReason.ITERATION_LIMIT);
            } else if (!search.step()) {
                return new Peak(
                        search, search.decrement() > NOTHING_TO_GAIN ? StopReason.STALLED : StopReason.CONVERGED);
            }
        }
        return new Peak(search, StopReason.CONVERGED);
    }

    /** Laplace's approximation about a peak. */
    Bands bands(Peak peak) {
        DenseCholesky curvature = peak.curvature();
        return new Bands(
                fit,
                solve(peak.search().point()).orElseThrow(),
                IntStream.range(0, dimension())
                        .mapToObj(i -> variables(curvature.backward(unit(i, dimension()))))
                        .toArray(double[][]::new));
    }
}
