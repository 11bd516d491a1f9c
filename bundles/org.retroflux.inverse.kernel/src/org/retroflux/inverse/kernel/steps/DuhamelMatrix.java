package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.inverse.kernel.Targets;

/**
 * A {@link StepSystem} written out, with a row for each reading. Rows are weighted and columns scaled relative to each
 * other only, so that with one sensor and one unknown the entries are the plain differences of the step response.
 *
 * @param noise the standard deviation of every weighted row
 */
record DuhamelMatrix(DMatrixRMaj matrix, double[] data, double noise) {
    static DuhamelMatrix of(StepSystem system) {
        Targets targets = system.targets();
        int steps = system.steps();
        int shapes = system.shapes().size();
        double noise = targets.meanNoise();
        double[][] all = system.data();
        int[] rows = IntStream.range(0, all.length * steps)
                .filter(row -> !Double.isNaN(all[row / steps][row % steps]))
                .toArray();
        DMatrixRMaj matrix = new DMatrixRMaj(rows.length, system.size());
        double[] data = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            int sensor = rows[row] / steps;
            int i = rows[row] % steps;
            double weight = noise / targets.noise()[sensor];
            data[row] = weight * all[sensor][i];
            for (int column = 0; column < (i + 1) * shapes; column++) {
                int shape = column % shapes;
                matrix.set(
                        row,
                        column,
                        weight * system.scale(shape) * system.influence().at(sensor, i, column / shapes, shape));
            }
        }
        return new DuhamelMatrix(matrix, data, noise);
    }

    /** The sum of squared residuals that noise alone would leave. */
    double noiseMisfit() {
        return data.length * noise * noise;
    }

    /** The staircase that a solution of this system stands for. */
    static double[] staircase(StepSystem system, double[] solution) {
        double[] heights = new double[solution.length];
        Arrays.setAll(
                heights, i -> solution[i] * system.scale(i % system.shapes().size()));
        return heights;
    }
}
