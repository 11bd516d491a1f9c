package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.kalman.Probes;

/** Tikhonov's misfit and penalty over a range of weights that is even in the logarithm. Bounds play no part in it. */
final class WeightSweep {
    private static final int POINTS = 41;

    private final List<Point> points;
    private final long readings;

    /**
     * The solution for one weight.
     *
     * @param misfit the sum of squared residuals in units of the noise
     * @param penalty the integral that the weight multiplies
     * @param redundancy the trace of I − H, with H the map from readings to fitted readings
     */
    record Point(double weight, double misfit, double penalty, double redundancy) {}

    WeightSweep(Linearisation linear, Penalty penalty) {
        readings = Arrays.stream(linear.data()).filter(Double::isFinite).count();
        // The higher the order, the more decades of weight it takes to halve the resolution.
        double decades = 2 * (3 + penalty.order());
        points = IntStream.range(0, POINTS)
                .parallel()
                .mapToDouble(i -> penalty.typicalWeight() * Math.pow(10, decades * (i / (POINTS - 1.0) - 0.5)))
                .mapToObj(weight -> point(linear, penalty, weight))
                .filter(point -> point.misfit() > 0 && point.penalty() > 0 && point.redundancy() > 0)
                .toList();
        if (points.size() < 3) {
            throw new SolverException(
                    "The readings show no change that a weight could be chosen for. Check the record.");
        }
    }

    private static Point point(Linearisation linear, Penalty penalty, double weight) {
        Posterior posterior = Posterior.of(linear, penalty.prior(linear, weight), Probes.NONE);
        return new Point(
                weight,
                IntStream.range(0, linear.sensors())
                        .mapToDouble(posterior::misfit)
                        .sum(),
                IntStream.range(0, linear.unknowns())
                                .mapToDouble(
                                        j -> Arrays.stream(posterior.squares(j)).sum())
                                .sum()
                        / weight,
                IntStream.range(0, linear.sensors())
                        .mapToDouble(posterior::redundancy)
                        .sum());
    }

    /** The number of readings that are fitted. */
    long readings() {
        return readings;
    }

    /** The generalised cross-validation score of Golub, Heath and Wahba. */
    double gcv(Point point) {
        return readings * point.misfit() / Math.pow(point.redundancy(), 2);
    }

    Optional<Warning> warningAtEdge(double weight, WeightRule rule) {
        if (weight > points.get(1).weight()
                && weight < points.get(points.size() - 2).weight()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "weight-at-limit",
                "The rule " + Option.word(rule) + " found no weight inside the range that was tried, so the estimate "
                        + "may be too rough or too smooth. Try another rule, or set the weight."));
    }

    /** The L-curve and the GCV curve, with the point nearest to the weight marked. */
    List<Diagnostic> diagnostics(double weight) {
        int chosen = IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(Math.log(points.get(i).weight() / weight))))
                .orElseThrow();
        Optional<Diagnostic.Choice> choice =
                Optional.of(new Diagnostic.Choice(TikhonovMethod.WEIGHT.name(), values(Point::weight)));
        return List.of(
                new Diagnostic(
                        "L-curve",
                        axis("RMS residual over noise", point -> Math.sqrt(point.misfit() / readings)),
                        axis("Root of the penalty", point -> Math.sqrt(point.penalty())),
                        chosen,
                        choice),
                new Diagnostic(
                        "GCV curve", axis("Weight", Point::weight), axis("GCV score", this::gcv), chosen, choice));
    }

    private Diagnostic.Axis axis(String label, ToDoubleFunction<Point> value) {
        return new Diagnostic.Axis(label, true, values(value));
    }

    /** A value for each point, by rising weight. */
    double[] values(ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
