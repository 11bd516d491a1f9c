package org.retroflux.numerics.regularisation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Tikhonov solutions along ascending weights. Each rule returns the index of the point that it takes.
 *
 * @param points at least one
 */
public record WeightScan(List<Point> points) {
    /** A corner is sought only among solutions that leave this share of the noise's misfit, or more. */
    private static final double OVERFIT = 0.5;

    /**
     * The scores of one solution.
     *
     * @param misfit ‖Ax − b‖²
     * @param penalty ‖Lx‖²
     * @param residualFreedom the number of rows less the effective number of parameters
     * @param curvature of log penalty against log misfit; positive at a corner
     * @param deviance −2 log of the marginal likelihood with the noise's scale left free, but for a constant
     */
    public record Point(
            double weight, double misfit, double penalty, double residualFreedom, double curvature, double deviance) {
        /** The score of generalised cross-validation. */
        public double crossValidation() {
            return misfit / (residualFreedom * residualFreedom);
        }

        /** The standard deviation of a row's noise, as the residuals tell it. */
        public double noise() {
            return Math.sqrt(misfit / residualFreedom);
        }
    }

    public double weight(int index) {
        return points.get(index).weight();
    }

    /** One score at every point, for a plot. */
    public double[] values(ToDoubleFunction<Point> score) {
        return points.stream().mapToDouble(score).toArray();
    }

    /** Whether a rule has run out of weights, so that its optimum may lie beyond. */
    public boolean isAtEdge(int index) {
        return index == 0 || index == points.size() - 1;
    }

    /** Generalised cross-validation. Needs no noise level, but now and then takes a far too small weight. */
    public int crossValidation() {
        return least(Point::crossValidation);
    }

    /** The greatest marginal likelihood. Needs no noise level either, and seldom fails as cross-validation does. */
    public int likelihood() {
        return least(Point::deviance);
    }

    /**
     * The corner of the L-curve: its greatest curvature. Among tiny weights the curve has false corners, one for each
     * gap between singular values, so solutions that fit far better than the noise allows are passed over.
     *
     * @param noiseMisfit the misfit that noise alone would leave: the number of rows times its variance; 0 if unknown
     */
    public int corner(double noiseMisfit) {
        return least(point -> point.misfit() < OVERFIT * noiseMisfit ? Double.NaN : -point.curvature());
    }

    /** The discrepancy principle: the largest weight whose misfit is within the target; the smallest if none is. */
    public int discrepancy(double noiseMisfit) {
        int index = points.size() - 1;
        while (index > 0 && points.get(index).misfit() > noiseMisfit) {
            index--;
        }
        return index;
    }

    /** Passes over NaN, and takes the largest weight if there is nothing else. */
    private int least(ToDoubleFunction<Point> score) {
        int best = points.size() - 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = best; i >= 0; i--) {
            double value = score.applyAsDouble(points.get(i));
            if (value < least) {
                least = value;
                best = i;
            }
        }
        return best;
    }
}
