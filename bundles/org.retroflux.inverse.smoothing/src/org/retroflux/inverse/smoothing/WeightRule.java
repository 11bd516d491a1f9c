package org.retroflux.inverse.smoothing;

import java.util.Arrays;

/** The classical ways to choose Tikhonov's weight from the record alone. Each interpolates within a sweep. */
enum WeightRule {
    /** The least generalised cross-validation score. */
    GCV,
    /** The greatest curvature of log penalty against log misfit (Hansen). */
    L_CURVE,
    /** The weight at which the residuals are as large as the noise (Morozov). */
    DISCREPANCY;

    double choose(WeightSweep sweep) {
        double position =
                switch (this) {
                    case GCV -> peak(sweep.values(point -> -sweep.gcv(point)));
                    case L_CURVE ->
                        peak(curvature(
                                sweep.values(point -> Math.log(point.misfit())),
                                sweep.values(point -> Math.log(point.penalty()))));
                    case DISCREPANCY -> crossing(sweep.values(point -> Math.log(point.misfit() / sweep.readings())));
                };
        double[] weights = sweep.values(WeightSweep.Point::weight);
        int below = Math.min((int) position, weights.length - 2);
        return weights[below] * Math.pow(weights[below + 1] / weights[below], position - below);
    }

    /** The fractional index of the maximum, from the parabola through the highest value and its neighbours. */
    private static double peak(double[] values) {
        int top = 0;
        for (int i = 1; i < values.length; i++) {
            top = values[i] > values[top] ? i : top;
        }
        if (top == 0 || top == values.length - 1) {
            return top;
        }
        double bend = values[top - 1] - 2 * values[top] + values[top + 1];
        return bend < 0 && Double.isFinite(bend) ? top + (values[top - 1] - values[top + 1]) / (2 * bend) : top;
    }

    /** The fractional index at which rising values pass 0. */
    private static double crossing(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= 0) {
                return i == 0 ? 0 : i - values[i] / (values[i] - values[i - 1]);
            }
        }
        return values.length - 1;
    }

    private static double[] curvature(double[] x, double[] y) {
        double[] curvature = new double[x.length];
        Arrays.fill(curvature, Double.NEGATIVE_INFINITY);
        for (int i = 1; i < x.length - 1; i++) {
            double dx = (x[i + 1] - x[i - 1]) / 2;
            double dy = (y[i + 1] - y[i - 1]) / 2;
            double ddx = x[i + 1] - 2 * x[i] + x[i - 1];
            double ddy = y[i + 1] - 2 * y[i] + y[i - 1];
            curvature[i] = (dx * ddy - dy * ddx) / Math.pow(Math.hypot(dx, dy), 3);
        }
        return curvature;
    }
}
