package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.numerics.regularisation.Svd;

/**
 * The singular value decomposition of a window's pulse responses: a column for every value in every future step. The
 * body is taken to respond to each step as it does to the first.
 */
final class Pulses {
    /** Smaller singular values, beside the first, are rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final int steps;
    private final double[] scales;
    private final Svd svd;

    /**
     * Decomposes them.
     *
     * @param responses for each parameter, the step response of every sensor at one time after the other
     * @param elapsed the time from the start of the window to the end of each step
     * @param rows which of them have a reading
     */
    Pulses(Basis basis, double[][] responses, double[] elapsed, BitSet rows, int sensors) {
        steps = elapsed.length;
        scales = scales(basis, responses, steps * sensors);
        DMatrixRMaj matrix = new DMatrixRMaj(steps * sensors, responses.length * steps);
        rows.stream().forEach(row -> {
            int step = row / sensors;
            for (int parameter = 0; parameter < responses.length; parameter++) {
                double[] response = responses[parameter];
                double later = 0;
                for (int pulse = step; pulse >= 0; pulse--) {
                    double sooner = at(
                            elapsed,
                            elapsed[step] - (pulse == 0 ? 0 : elapsed[pulse - 1]),
                            i -> response[i * sensors + row % sensors]);
                    matrix.set(
                            row,
                            parameter * steps + pulse,
                            scales[parameter] * (sooner - later) / Math.sqrt(length(elapsed, pulse) / elapsed[0]));
                    later = sooner;
                }
            }
        });
        svd = Svd.of(matrix);
    }

    /** A pulse is divided by the root of this, so that the norm of the values is their integral however long the steps. */
    private static double length(double[] elapsed, int step) {
        return elapsed[step] - (step == 0 ? 0 : elapsed[step - 1]);
    }

    /** Values of different units are brought to like effect, since the truncation would otherwise favour one unit. */
    private static double[] scales(Basis basis, double[][] responses, int rows) {
        Map<String, Double> effects = new HashMap<>();
        for (int i = 0; i < responses.length; i++) {
            effects.merge(
                    basis.get(i).unknown().unit(), WindowFit.squares(Arrays.copyOf(responses[i], rows)), Math::max);
        }
        return IntStream.range(0, responses.length)
                .mapToDouble(i -> effects.get(basis.get(i).unknown().unit()))
                .map(effect -> effects.size() > 1 && effect > 0 ? 1 / Math.sqrt(effect) : 1)
                .toArray();
    }

    /** A step response after some time: 0 at the start, and linear between the ends of the steps. */
    private static double at(double[] elapsed, double time, IntToDoubleFunction response) {
        int found = Arrays.binarySearch(elapsed, time);
        int next = Math.min(found >= 0 ? found : -found - 1, elapsed.length - 1);
        double start = next == 0 ? 0 : elapsed[next - 1];
        double before = next == 0 ? 0 : response.applyAsDouble(next - 1);
        return before + (time - start) / (elapsed[next] - start) * (response.applyAsDouble(next) - before);
    }

    /** In descending order. */
    double[] singularValues() {
        return svd.values();
    }

    /** How many of them are more than rounding. */
    int rank() {
        return svd.rank(NEGLIGIBLE);
    }

    /** For each parameter, the weights of the rows that give its value in the first step from so many singular values. */
    double[][] gain(int rank) {
        double[][] gain = new double[scales.length][svd.left().getNumRows()];
        for (int mode = Math.min(rank, rank()) - 1; mode >= 0; mode--) {
            for (int parameter = 0; parameter < gain.length; parameter++) {
                double factor = scales[parameter] * svd.right().get(parameter * steps, mode) / svd.values()[mode];
                for (int row = 0; row < gain[parameter].length; row++) {
                    gain[parameter][row] += factor * svd.left().get(row, mode);
                }
            }
        }
        return gain;
    }
}
