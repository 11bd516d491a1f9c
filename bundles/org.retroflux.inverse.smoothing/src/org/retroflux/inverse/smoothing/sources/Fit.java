package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/** The amounts of some sources, one after the other, as the readings and their priors have them. Immutable. */
final class Fit {
    private final Scene scene;
    private final Observed observed;
    private final List<Source> sources;
    private final int[] offsets;

    /** The upper triangle of JᵀWJ, and JᵀWy. */
    private final double[][] information;

    private final double[] projection;
    private final double total;
    private final Optional<DenseCholesky> factor;
    private final double[] mean;
    private final double evidence;

    private Fit(
            Scene scene,
            Observed observed,
            List<Source> sources,
            double[][] information,
            double[] projection,
            double total) {
        scene.progress().checkCancelled();
        this.scene = scene;
        this.observed = observed;
        this.sources = List.copyOf(sources);
        this.information = information;
        this.projection = projection;
        this.total = total;
        offsets = offsets(sources);
        factor = factored(precision());
        mean = factor.map(known -> known.solve(projection)).orElse(new double[projection.length]);
        double logScale = IntStream.range(0, sources.size())
                .boxed()
                .flatMap(i -> disturbances(i).stream())
                .mapToDouble(each -> Math.log(each.weights()[each.weights().length - 1]))
                .sum();
        evidence = factor.map(known -> logScale + (Vectors.dot(mean, projection) - total - known.logDeterminant()) / 2)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    static Fit of(Scene scene, Observed observed, List<Source> sources) {
        int[] offsets = offsets(sources);
        int size = offsets[sources.size()];
        double[][] information = new double[size][size];
        double[] projection = new double[size];
        for (int i = 0; i < sources.size(); i++) {
            Design design = sources.get(i).design();
            System.arraycopy(
                    design.transposeTimes(observed, observed.values()), 0, projection, offsets[i], design.size());
            for (int j = i; j < sources.size(); j++) {
                design.addProduct(sources.get(j).design(), observed, information, offsets[i], offsets[j]);
            }
        }
        return new Fit(
                scene, observed, sources, information, projection, observed.dot(observed.values(), observed.values()));
    }

    private static int[] offsets(List<Source> sources) {
        int[] offsets = new int[sources.size() + 1];
        for (int i = 0; i < sources.size(); i++) {
            offsets[i + 1] = offsets[i] + sources.get(i).design().size();
        }
        return offsets;
    }

    static Optional<DenseCholesky> factored(double[][] matrix) {
        try {
            return Optional.of(new DenseCholesky(matrix));
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    /** The same places under other priors, which saves building the matrices. */
    Fit withPriors(IntFunction<RatePrior> priors) {
        List<Source> changed = IntStream.range(0, sources.size())
                .mapToObj(i -> sources.get(i).with(priors.apply(i)))
                .toList();
        return new Fit(scene, observed, changed, information, projection, total);
    }

    Scene scene() {
        return scene;
    }

    Observed observed() {
        return observed;
    }

    List<Source> sources() {
        return sources;
    }

    /** The index of a source's first amount. */
    int offset(int source) {
        return offsets[source];
    }

    /** One source's part of a vector of all amounts. */
    double[] of(int source, double[] all) {
        return Arrays.copyOfRange(all, offsets[source], offsets[source + 1]);
    }

    List<RatePrior.Disturbance> disturbances(int index) {
        Source source = sources.get(index);
        return source.prior().disturbances(source.design().size(), scene.spacing(source));
    }

    /** The upper triangle of the inverse of the amounts' covariance, in new arrays. */
    double[][] precision() {
        double[][] precision = Arrays.stream(information).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < sources.size(); i++) {
            for (RatePrior.Disturbance disturbance : disturbances(i)) {
                double[] weights = disturbance.weights();
                int start = offsets[i] + disturbance.first();
                for (int j = 0; j < weights.length; j++) {
                    for (int k = j; k < weights.length; k++) {
                        precision[start + j][start + k] += weights[j] * weights[k];
                    }
                }
            }
        }
        return precision;
    }

    /** The logarithm of the probability of the readings, but for a constant; −∞ if rounding prevents a fit. */
    double evidence() {
        return evidence;
    }

    /** The most probable amounts, without regard to their bounds. */
    double[] mean() {
        return mean;
    }

    /** JᵀWy: the precision times the mean. */
    double[] projection() {
        return projection;
    }

    /** The covariance of the amounts, as its inverse's factor. */
    DenseCholesky factor() {
        return factor.orElseThrow(() -> new SolverException("The rates of the discharges cannot be determined"));
    }

    /** How many values the amounts take from the readings. */
    double freedom() {
        double[][] covariance = factor().inverse();
        double trace = 0;
        for (int i = 0; i < mean.length; i++) {
            for (int j = i; j < mean.length; j++) {
                trace += (i == j ? 1 : 2) * covariance[i][j] * information[i][j];
            }
        }
        return trace;
    }

    double[] predicted(double[] amounts) {
        double[] readings = new double[observed.values().length];
        for (int i = 0; i < sources.size(); i++) {
            Matrices.add(1, sources.get(i).design().times(of(i, amounts)), readings);
        }
        return readings;
    }

    /** The weighted sum of the squared residuals of the mean. */
    double misfit() {
        return observed.misfit(predicted(mean));
    }
}
