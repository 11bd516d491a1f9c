package org.retroflux.inverse.topological.picture;

import java.util.Arrays;

/**
 * How a short insulating crack changes the roughness ∫|∇u|² of a smoothed picture u: by π·nᵀMn times its squared
 * half-length, for the normal n. Edges are where the best crack lowers it most. Immutable.
 */
final class CrackGradient {

    /** An edge keeps this share of the conductance. */
    private static final double INSULATION = 1e-3;

    private final Raster raster;
    private final double[] picture;
    private final double conductance;
    private final double tolerance;
    private final double[] smooth;
    private final double[] adjoint;
    private final double[] least;
    private final double[] sorted;

    /**
     * Smooths a picture twice.
     *
     * @param length the root of the conductance, in m
     * @param tolerance as for {@link Raster#smooth}
     */
    CrackGradient(Raster raster, double[] picture, double length, double tolerance) {
        this.raster = raster;
        this.picture = picture;
        this.tolerance = tolerance;
        conductance = length * length;
        double[] even = raster.uniform(conductance);
        smooth = raster.smooth(even, picture, tolerance);
        // The adjoint's load 2∇²u is a multiple of what a second smoothing would take away.
        adjoint = raster.smooth(even, smooth, tolerance);
        Arrays.setAll(adjoint, i -> 2 * (adjoint[i] - smooth[i]) / conductance);
        least = new double[picture.length];
        Arrays.setAll(least, i -> {
            Tensor tensor = tensor(i);
            double half = (tensor.xx() - tensor.yy()) / 2;
            return (tensor.xx() + tensor.yy()) / 2 - Math.sqrt(half * half + tensor.xy() * tensor.xy());
        });
        sorted = least.clone();
        Arrays.sort(sorted);
    }

    /** M, in K²/m². */
    record Tensor(double xx, double xy, double yy) {}

    Tensor tensor(int pixel) {
        double slopeX = raster.slopeX(smooth, pixel);
        double slopeY = raster.slopeY(smooth, pixel);
        double pullX = conductance * raster.slopeX(adjoint, pixel) + slopeX;
        double pullY = conductance * raster.slopeY(adjoint, pixel) + slopeY;
        return new Tensor(-slopeX * pullX, -(slopeX * pullY + slopeY * pullX) / 2, -slopeY * pullY);
    }

    double[] adjoint() {
        return adjoint;
    }

    /** The least eigenvalue of M at each pixel. */
    double[] least() {
        return least;
    }

    /** The value, never above 0, below which this share of the pixels lies. */
    double threshold(double share) {
        return Math.min(sorted[(int) (share * sorted.length)], 0);
    }

    /** The picture smoothed everywhere but across this share of its pixels. */
    double[] restored(double share) {
        double threshold = threshold(share);
        return share == 0
                ? smooth
                : raster.smooth(
                        Arrays.stream(least)
                                .map(value -> value < threshold ? INSULATION * conductance : conductance)
                                .toArray(),
                        picture,
                        tolerance);
    }
}
