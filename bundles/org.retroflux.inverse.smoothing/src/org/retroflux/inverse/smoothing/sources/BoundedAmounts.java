package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The most probable amounts within their bounds, by a primal–dual interior-point method. A smooth prior ties neighbouring
 * knots so closely that pinning them to a bound one by one would go round in circles.
 *
 * <p>Source: Nocedal and Wright, Numerical Optimization, 2nd ed. (2006), section 16.6.
 */
final class BoundedAmounts {
    private static final int MOST_STEPS = 60;

    /** What the cost, in units of the noise, may stay above its least. */
    private static final double GAP = 1e-3;

    private static final double CENTRING = 0.15;
    private static final double TO_BOUND = 0.99;

    private final Fit fit;
    private final double[][] precision;
    private final List<Limit> limits = new ArrayList<>();
    private final double[] amounts;

    /** sign·(amount − value) may not be negative. */
    private record Limit(int index, double value, int sign) {
        double slack(double[] amounts) {
            return sign * (amounts[index] - value);
        }
    }

    private BoundedAmounts(Fit fit) {
        this.fit = fit;
        precision = fit.precision();
        amounts = fit.mean().clone();
        for (int s = 0; s < fit.sources().size(); s++) {
            UnknownQuantity amount = fit.scene().release(fit.sources().get(s)).amount();
            double margin = Math.min(0.1 * fit.sources().get(s).prior().size(), (amount.max() - amount.min()) / 4);
            for (int i = fit.offset(s); i < fit.offset(s + 1); i++) {
                amounts[i] = Math.clamp(amounts[i], amount.min() + margin, amount.max() - margin);
                limits.add(new Limit(i, amount.min(), 1));
                limits.add(new Limit(i, amount.max(), -1));
            }
        }
        limits.removeIf(limit -> Double.isInfinite(limit.value()));
    }

    static double[] of(Fit fit) {
        BoundedAmounts search = new BoundedAmounts(fit);
        boolean within = search.limits.stream().allMatch(limit -> limit.slack(fit.mean()) >= 0);
        return within ? fit.mean() : search.run();
    }

    private double[] run() {
        double[] forces = new double[limits.size()];
        double cost = Vectors.dot(gradient(), Vectors.plus(amounts, -1, fit.mean()));
        Arrays.setAll(
                forces, i -> Math.max(cost, 1) / forces.length / limits.get(i).slack(amounts));
        for (int step = 0; step < MOST_STEPS; step++) {
            fit.scene().progress().checkCancelled();
            double gap = IntStream.range(0, forces.length)
                    .mapToDouble(i -> forces[i] * limits.get(i).slack(amounts))
                    .sum();
            if (gap < GAP || !advance(forces, CENTRING * gap / forces.length)) {
                break;
            }
        }
        return amounts;
    }

    private double[] gradient() {
        double[] gradient = Vectors.plus(new double[amounts.length], -1, fit.projection());
        for (int i = 0; i < amounts.length; i++) {
            gradient[i] += precision[i][i] * amounts[i];
            for (int j = i + 1; j < amounts.length; j++) {
                gradient[i] += precision[i][j] * amounts[j];
                gradient[j] += precision[i][j] * amounts[i];
            }
        }
        return gradient;
    }

    /** A Newton step toward force·slack = target at every limit, cut short of making either negative. */
    private boolean advance(double[] forces, double target) {
        double[][] matrix = Arrays.stream(precision).map(double[]::clone).toArray(double[][]::new);
        double[] downhill = Vectors.plus(new double[amounts.length], -1, gradient());
        for (int i = 0; i < forces.length; i++) {
            Limit limit = limits.get(i);
            matrix[limit.index()][limit.index()] += forces[i] / limit.slack(amounts);
            downhill[limit.index()] += limit.sign() * target / limit.slack(amounts);
        }
        Optional<double[]> move = Fit.factored(matrix).map(factor -> factor.solve(downhill));
        if (move.isEmpty()) {
            return false;
        }
        double[] change = new double[forces.length];
        double length = 1;
        for (int i = 0; i < forces.length; i++) {
            Limit limit = limits.get(i);
            double slack = limit.slack(amounts);
            double opening = limit.sign() * move.orElseThrow()[limit.index()];
            change[i] = (target - forces[i] * opening) / slack - forces[i];
            length = TO_BOUND / Math.max(TO_BOUND / length, Math.max(-opening / slack, -change[i] / forces[i]));
        }
        Matrices.add(length, move.orElseThrow(), amounts);
        Matrices.add(length, change, forces);
        return true;
    }
}
