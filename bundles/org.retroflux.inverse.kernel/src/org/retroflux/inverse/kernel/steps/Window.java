package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.numerics.regularisation.Svd;

/**
 * The small ridge problem of one step: the readings of its look-ahead against a polynomial of each shape that starts in
 * that step. Each row is divided by its noise.
 */
final class Window {
    /** A mode this much weaker than the strongest is beyond the readings of a short window. */
    private static final double UNSEEN = 1e-12;

    private static final int BISECTIONS = 50;

    private final StepSystem system;
    private final int[] sensors;
    private final int[] steps;
    private final double[] weights;
    private final Svd svd;
    private final int rank;

    /**
     * Decomposes the window from step {@code first} to step {@code last}.
     *
     * @param noise of each sensor at the end of each step; NaN where there is no reading
     */
    Window(StepSystem system, double[][] noise, int first, int last, int degree) {
        this.system = system;
        int length = last - first + 1;
        int[] rows = IntStream.range(0, noise.length * length)
                .filter(row -> !Double.isNaN(noise[row / length][first + row % length]))
                .toArray();
        sensors = Arrays.stream(rows).map(row -> row / length).toArray();
        steps = Arrays.stream(rows).map(row -> first + row % length).toArray();
        weights = new double[rows.length];
        Arrays.setAll(weights, row -> 1 / noise[sensors[row]][steps[row]]);
        int shapes = system.shapes().size();
        double[] times = system.targets().times();
        DMatrixRMaj matrix = new DMatrixRMaj(rows.length, shapes * (degree + 1));
        for (int row = 0; row < rows.length; row++) {
            for (int j = first; j <= steps[row]; j++) {
                double ahead = (times[j] + times[j + 1] - times[first] - times[first + 1])
                        / (2 * (times[last + 1] - times[first]));
                for (int h = 0; h < shapes; h++) {
                    double term =
                            weights[row] * system.scale(h) * system.influence().at(sensors[row], steps[row], j, h);
                    for (int power = 0; power <= degree; power++) {
                        matrix.add(row, power * shapes + h, term);
                        term *= ahead;
                    }
                }
            }
        }
        svd = Svd.of(matrix);
        rank = svd.rank(UNSEEN);
    }

    /** The number of readings. */
    int size() {
        return weights.length;
    }

    /** The weighted readings of this window, out of those of each sensor at the end of each step. */
    double[] pick(double[][] all) {
        double[] picked = new double[size()];
        Arrays.setAll(picked, row -> weights[row] * all[sensors[row]][steps[row]]);
        return picked;
    }

    /** The heights of the shapes in the first step; empty if no reading responds to them. */
    double[] solve(double[] data, Damping.Setting damping) {
        double[] coefficients = new double[rank];
        double unexplained = 0;
        for (int row = 0; row < data.length; row++) {
            unexplained += data[row] * data[row];
            for (int mode = 0; mode < rank; mode++) {
                coefficients[mode] += svd.left().get(row, mode) * data[row];
            }
        }
        for (double coefficient : coefficients) {
            unexplained -= coefficient * coefficient;
        }
        double ratio =
                switch (damping) {
                    case Damping.Ratio(double fixed) -> fixed;
                    case Damping.Misfit(double level) -> ratioFor(level - unexplained, coefficients);
                };
        double[] heights = new double[rank == 0 ? 0 : system.shapes().size()];
        for (int mode = 0; mode < rank; mode++) {
            double amount = (1 - dropped(mode, ratio)) * coefficients[mode] / svd.values()[mode];
            for (int h = 0; h < heights.length; h++) {
                heights[h] += system.scale(h) * svd.right().get(h, mode) * amount;
            }
        }
        return heights;
    }

    private double dropped(int mode, double ratio) {
        double gain = svd.values()[mode] / svd.values()[0];
        return 1 / (1 + gain * gain / ratio);
    }

    /** The ratio μ/S at which the penalty adds so much to the misfit; infinite if even no load adds less. */
    private double ratioFor(double added, double[] coefficients) {
        if (added <= 0) {
            return 0;
        }
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int mode = 0; mode < rank; mode++) {
                double left = dropped(mode, middle / (1 - middle)) * coefficients[mode];
                sum += left * left;
            }
            if (sum < added) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high / (1 - high);
    }
}
