package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Algebra on a history for each pixel or ripple. */
final class Tracks {
    private Tracks() {}

    /** Cuts an array into rows of one length. */
    static double[][] rows(double[] flat, int length) {
        return IntStream.range(0, flat.length / length)
                .mapToObj(i -> Arrays.copyOfRange(flat, i * length, (i + 1) * length))
                .toArray(double[][]::new);
    }

    static double[] flat(double[][] rows) {
        double[] flat = new double[rows.length * rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, flat, i * rows[i].length, rows[i].length);
        }
        return flat;
    }

    static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** Σ weights[i]·tracks[first + i·stride]. */
    static double[] blend(double[] weights, double[][] tracks, int first, int stride) {
        double[] sum = new double[tracks[0].length];
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            double[] track = tracks[first + i * stride];
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weight * track[k];
            }
        }
        return sum;
    }

    /** Applies one square matrix along x and another along y to a grid of tracks in which x changes fastest. */
    static double[][] mapped(double[][] alongX, double[][] alongY, double[][] tracks) {
        int width = alongX.length;
        double[][] half = each(tracks.length, i -> blend(alongX[i % width], tracks, i - i % width, 1));
        return each(tracks.length, i -> blend(alongY[i / width], half, i % width, width));
    }

    /** Makes so many tracks on all cores. */
    static double[][] each(int count, IntFunction<double[]> track) {
        return IntStream.range(0, count).parallel().mapToObj(track).toArray(double[][]::new);
    }
}
