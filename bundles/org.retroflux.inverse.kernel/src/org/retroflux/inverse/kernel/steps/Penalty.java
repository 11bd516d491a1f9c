package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.inverse.kernel.Spacing;
import org.retroflux.numerics.regularisation.Penalties;

/** What Tikhonov's penalty measures of a staircase. Differences are those over a step of the mean length. */
enum Penalty {
    SIZE,
    SLOPE,
    CURVATURE,
    /** The H¹ norm, with the length of the record as the unit of time. */
    SOBOLEV;

    DMatrixRMaj matrix(double[] times) {
        int steps = times.length - 1;
        if (this == SIZE || steps < 3) {
            return Penalties.differences(steps, 0);
        }
        DMatrixRMaj slopes = Penalties.differences(steps, 1);
        double[] widths = new double[steps - 1];
        Arrays.setAll(widths, j -> (times[j + 2] - times[j]) / 2 / Spacing.step(times));
        CommonOps_DDRM.divideRows(widths, slopes);
        if (this == SOBOLEV) {
            CommonOps_DDRM.scale(steps, slopes);
            return Penalties.stacked(Penalties.differences(steps, 0), slopes);
        }
        return this == SLOPE ? slopes : CommonOps_DDRM.mult(Penalties.differences(steps - 1, 1), slopes, null);
    }
}
