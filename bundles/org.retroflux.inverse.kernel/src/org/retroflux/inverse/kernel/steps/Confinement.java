package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.Progress;

/**
 * Moves a regularised solution within its bounds at the least cost, by Hildreth's ascent on one multiplier at a time.
 * What a bound takes from one step thus goes to its neighbours, and the fit is kept.
 */
final class Confinement {
    private static final int SWEEPS = 500;

    /** It has converged once no sweep moves a step by this share of its standard deviation. */
    private static final double SETTLED = 1e-4;

    private Confinement() {}

    /**
     * The staircase within the bounds.
     *
     * @param spread a factor of the inverse of the cost's Hessian, for the scaled heights
     */
    static double[] of(StepSystem system, double[] heights, DMatrixRMaj spread, Progress progress) {
        int shapes = system.shapes().size();
        if (IntStream.range(0, heights.length).allMatch(i -> system.clamp(i % shapes, heights[i]) == heights[i])) {
            return heights;
        }
        DMatrixRMaj scaled = spread.copy();
        CommonOps_DDRM.multRows(
                IntStream.range(0, heights.length)
                        .mapToDouble(i -> system.scale(i % shapes))
                        .toArray(),
                scaled);
        DMatrixRMaj covariance = CommonOps_DDRM.multTransB(scaled, scaled, null);
        double[] moved = heights.clone();
        double[] multipliers = new double[moved.length];
        double largest = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < SWEEPS && largest > SETTLED; sweep++) {
            progress.checkCancelled();
            largest = 0;
            for (int i = 0; i < moved.length; i++) {
                double variance = covariance.get(i, i);
                double released = moved[i] - multipliers[i] * variance;
                double change = (system.clamp(i % shapes, released) - released) / variance - multipliers[i];
                if (change != 0 && Double.isFinite(change)) {
                    multipliers[i] += change;
                    largest = Math.max(largest, Math.abs(change) * Math.sqrt(variance));
                    for (int j = 0; j < moved.length; j++) {
                        moved[j] += change * covariance.get(i, j);
                    }
                }
            }
        }
        Arrays.setAll(moved, i -> system.clamp(i % shapes, moved[i]));
        return moved;
    }
}
