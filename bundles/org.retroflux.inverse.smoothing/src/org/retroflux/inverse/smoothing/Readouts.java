package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.numerics.kalman.Probes;

/**
 * What a pass of the smoother is asked for: each unknown, then the first so many outputs of the model, then the product
 * of weights and unknowns for each row of {@code blends}.
 */
record Readouts(Linearisation linear, int outputs, double[][] blends) implements Probes {
    /** The unknowns alone. */
    Readouts(Linearisation linear) {
        this(linear, 0, new double[0][]);
    }

    @Override
    public int count() {
        return linear.unknowns() + outputs + blends.length;
    }

    @Override
    public void row(int k, int probe, double[] row) {
        int order = linear.space().order();
        int unknowns = linear.unknowns();
        if (probe < unknowns) {
            row[order + probe] = 1;
        } else if (probe < unknowns + outputs) {
            linear.space().outputRow(k, probe - unknowns, row);
        } else {
            System.arraycopy(blends[probe - unknowns - outputs], 0, row, order, unknowns);
        }
    }

    /** The unknowns' part of what the smoother gave for these probes, laid out like the parameters. */
    double[] histories(double[][] byProbe) {
        return Arrays.stream(byProbe, 0, linear.unknowns())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
