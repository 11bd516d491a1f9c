package org.retroflux.inverse.smoothing.film;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.problem.Readings;

/** The pixels that lack a reading in a frame that has others. The ripples need a value there. */
final class Gaps {
    /** A frame that lacks more than this share of its pixels is left out. */
    private static final double MOST = 0.05;

    private static final int NEIGHBOURS = 15;

    /** The covariance that interpolates: its length in pixels, its common level and its noise. */
    private static final double LENGTH = 2;

    private static final double LEVEL = 100;
    private static final double NUGGET = 1e-4;

    private final double[] readings;
    private final int times;
    private final int width;
    private final int pixels;
    private final boolean[] leftOut;

    Gaps(Readings film) {
        readings = film.toFit();
        times = film.times().length;
        width = film.scans().getFirst().width();
        pixels = film.sensors().size();
        int[] missing = new int[times];
        IntStream.range(0, readings.length)
                .filter(i -> Double.isNaN(readings[i]))
                .forEach(i -> missing[i % times]++);
        leftOut = new boolean[times];
        IntStream.range(0, times).forEach(k -> leftOut[k] = missing[k] > MOST * pixels);
    }

    /** The number of frames that have readings and are left out. */
    long framesLost() {
        return IntStream.range(0, times)
                .filter(k ->
                        leftOut[k] && IntStream.range(0, pixels).anyMatch(p -> !Double.isNaN(readings[p * times + k])))
                .count();
    }

    long framesKept() {
        return IntStream.range(0, times).filter(k -> !leftOut[k]).count();
    }

    private boolean isGap(int reading) {
        return Double.isNaN(readings[reading]) && !leftOut[reading % times];
    }

    /** The readings less a prediction, with each gap interpolated from the pixels around it. */
    double[] residuals(double[] predicted) {
        double[] residuals = new double[readings.length];
        Arrays.setAll(residuals, i -> leftOut[i % times] ? Double.NaN : readings[i] - predicted[i]);
        Map<List<Integer>, double[]> known = new HashMap<>();
        for (int i = 0; i < readings.length; i++) {
            if (isGap(i)) {
                int pixel = i / times;
                List<Integer> around = around(pixel, i % times);
                double[] weights = known.computeIfAbsent(
                        Stream.concat(Stream.of(pixel), around.stream()).toList(), key -> weights(pixel, around));
                residuals[i] = 0;
                for (int n = 0; n < weights.length; n++) {
                    residuals[i] += weights[n] * residuals[around.get(n) * times + i % times];
                }
            }
        }
        return residuals;
    }

    /** The nearest pixels that have a reading at the k-th time. */
    private List<Integer> around(int pixel, int k) {
        List<Integer> found = new ArrayList<>();
        for (int reach = 2; found.size() < NEIGHBOURS; reach++) {
            found.clear();
            for (int y = Math.max(pixel / width - reach, 0);
                    y <= Math.min(pixel / width + reach, pixels / width - 1);
                    y++) {
                for (int x = Math.max(pixel % width - reach, 0); x <= Math.min(pixel % width + reach, width - 1); x++) {
                    if (!Double.isNaN(readings[(y * width + x) * times + k])) {
                        found.add(y * width + x);
                    }
                }
            }
        }
        return found;
    }

    /** Kriging, since a plain mean of the neighbours would dent every peak, and a dent reads as a strong local flux. */
    private double[] weights(int pixel, List<Integer> around) {
        DMatrixRMaj among = new DMatrixRMaj(around.size(), around.size());
        DMatrixRMaj withGap = new DMatrixRMaj(around.size(), 1);
        for (int i = 0; i < around.size(); i++) {
            withGap.set(i, alike(pixel, around.get(i)));
            for (int j = 0; j < around.size(); j++) {
                among.set(i, j, alike(around.get(i), around.get(j)) + (i == j ? NUGGET : 0));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(around.size(), 1);
        CommonOps_DDRM.solve(among, withGap, weights);
        return weights.data;
    }

    private double alike(int one, int other) {
        double distance = Math.hypot(one % width - other % width, one / width - other / width) / LENGTH;
        return LEVEL + Math.exp(-distance * distance / 2);
    }
}
