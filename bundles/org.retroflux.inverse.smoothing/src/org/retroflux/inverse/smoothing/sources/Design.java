package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.numerics.regularisation.Cubic;

/**
 * The matrix that takes the amounts of one release to the readings. A rate is linear between evenly spaced knots, so a
 * reading depends on a run of them; a sudden release has the one mass. Immutable.
 */
final class Design {
    /** A response below this share of the highest counts as none. */
    private static final double NEGLIGIBLE = 3e-6;

    private final int size;
    private final int[] first;
    private final double[][] rows;

    private Design(int size, int readings) {
        this.size = size;
        first = new int[readings];
        rows = new double[readings][];
    }

    /** The mass released at a time. The responses are to a hat, whose own variance of step²/6 is taken off. */
    static Design sudden(double[][] responses, double step, double[] times, double time) {
        Design design = new Design(1, responses.length * times.length);
        for (int i = 0; i < design.rows.length; i++) {
            double[] response = responses[i / times.length];
            double lag = (times[i % times.length] - time) / step;
            double here = Cubic.response(response, lag);
            double curvature = Cubic.response(response, lag + 1) - 2 * here + Cubic.response(response, lag - 1);
            design.rows[i] = new double[] {(here - curvature / 12) / step};
        }
        return design;
    }

    /** The rate at knots that are {@code stride} steps apart, from the first time on. */
    static Design gradual(double[][] responses, double step, double[] times, int stride) {
        Design design = new Design(knots(responses[0].length - 1, stride), responses.length * times.length);
        for (int s = 0; s < responses.length; s++) {
            double[] whole = widened(responses[s], stride, false);
            double[] onset = widened(responses[s], stride, true);
            double least =
                    NEGLIGIBLE * Arrays.stream(whole).map(Math::abs).max().orElseThrow();
            var felt = IntStream.range(0, whole.length)
                    .filter(lag -> Math.abs(whole[lag]) >= least)
                    .summaryStatistics();
            for (int k = 0; k < times.length; k++) {
                double lag = (times[k] - times[0]) / step + stride;
                int from = Math.clamp((long) Math.ceil((lag - felt.getMax() - 2) / stride), 0, design.size);
                int to = Math.clamp((long) Math.floor((lag - felt.getMin() + 2) / stride) + 1, from, design.size);
                double[] row = new double[to - from];
                int start = Math.min((int) lag - 1, whole.length - 4);
                double[] weights = Cubic.weights(lag - start); // the knots are whole steps apart, and share them
                for (int j = from; j < to; j++) {
                    double[] response = j == 0 ? onset : whole;
                    int at = start - j * stride;
                    for (int i = Math.max(-at, 0); i < weights.length; i++) {
                        row[j - from] += weights[i] * response[at + i];
                    }
                }
                design.first[s * times.length + k] = from;
                design.rows[s * times.length + k] = row;
            }
        }
        return design;
    }

    private static int knots(int steps, int stride) {
        return Math.ceilDiv(steps, stride) + 1;
    }

    /** The response to a hat of {@code stride} steps on either side, from its start; or to its second half alone. */
    private static double[] widened(double[] response, int stride, boolean secondHalf) {
        double[] wide = new double[response.length + stride];
        for (int at = secondHalf ? stride : 1; at < 2 * stride; at++) {
            double height = secondHalf && at == stride ? 0.5 : 1 - Math.abs(at - stride) / (double) stride;
            for (int lag = 0; lag < response.length && at + lag < wide.length; lag++) {
                wide[at + lag] += height * response[lag];
            }
        }
        return wide;
    }

    /** The number of amounts. */
    int size() {
        return size;
    }

    double[] times(double[] amounts) {
        double[] readings = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                readings[i] += rows[i][j] * amounts[first[i] + j];
            }
        }
        return readings;
    }

    /** Jᵀ W·readings, over those that are fitted. */
    double[] transposeTimes(Observed observed, double[] readings) {
        double[] sums = new double[size];

        for (int i = 0; i < rows.length; i++) {
            double weighted = observed.weights()[i] == 0 ? 0 : observed.weights()[i] * readings[i];
            for (int j = 0; j < rows[i].length; j++) {
                sums[first[i] + j] += rows[i][j] * weighted;
            }
        }
        return sums;
    }

    /** Adds Jᵀ W·J of another release, or the upper triangle of its own, to a block of a matrix. */
    void addProduct(Design other, Observed observed, double[][] matrix, int top, int left) {

        for (int i = 0; i < rows.length; i++) {
            double weight = observed.weights()[i];
            if (weight == 0) {
                continue;
            }
            double[] theirs = other.rows[i];
            int start = left + other.first[i];
            for (int j = 0; j < rows[i].length; j++) {
                double[] line = matrix[top + first[i] + j];
                double factor = weight * rows[i][j];
                for (int k = top == left ? j : 0; k < theirs.length; k++) {
                    line[start + k] += factor * theirs[k];
                }
            }
        }
    }
}
