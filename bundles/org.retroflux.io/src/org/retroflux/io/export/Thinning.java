package org.retroflux.io.export;

import java.util.stream.IntStream;

/** Drops the points of a polyline that linear interpolation can do without. It takes one pass, or little more. */
final class Thinning {
    private Thinning() {}

    /**
     * The indices to keep, the first and last among them, so that no point is further than the tolerance above or
     * below the line through the kept ones.
     *
     * @param x strictly ascending
     */
    static int[] keep(double[] x, double[] y, double tolerance) {
        IntStream.Builder kept = IntStream.builder().add(0);
        int anchor = 0;
        // The slopes from the anchor that pass every point since within the tolerance.
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int k = 1; k < x.length; k++) {
            double slope = (y[k] - y[anchor]) / (x[k] - x[anchor]);
            if (slope < least || slope > most) {
                anchor = k - 1;
                kept.add(anchor);
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
            least = Math.max(least, (y[k] - tolerance - y[anchor]) / (x[k] - x[anchor]));
            most = Math.min(most, (y[k] + tolerance - y[anchor]) / (x[k] - x[anchor]));
        }
        return (x.length > 1 ? kept.add(x.length - 1) : kept).build().toArray();
    }
}
