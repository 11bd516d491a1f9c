package org.retroflux.numerics.regularisation;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Matrices L whose ‖Lx‖² measures the size or the roughness of x. */
public final class Penalties {
    private Penalties() {}

    /** Differences of an order, not divided by a step: the identity, rows (−1, 1), rows (1, −2, 1) and so on. */
    public static DMatrixRMaj differences(int size, int order) {
        DMatrixRMaj rows = new DMatrixRMaj(Math.max(size - order, 0), size);
        for (int i = 0; i < rows.numRows; i++) {
            double binomial = 1;
            for (int j = 0; j <= order; j++) {
                rows.set(i, i + j, (order - j) % 2 == 0 ? binomial : -binomial);
                binomial = binomial * (order - j) / (j + 1);
            }
        }
        return rows;
    }

    /** The discrete H¹ norm Σ x² + Σ (Δx/step)², with the step in units of the length at which both count alike. */
    public static DMatrixRMaj sobolev(int size, double step) {
        DMatrixRMaj slopes = differences(size, 1);
        CommonOps_DDRM.scale(1 / step, slopes);
        return stacked(differences(size, 0), slopes);
    }

    /** The sum of several penalties on the same vector. */
    public static DMatrixRMaj stacked(DMatrixRMaj... penalties) {
        return CommonOps_DDRM.concatRowsMulti(penalties);
    }

    /** A penalty on each of several vectors that are interleaved: entry i of vector j is at {@code i * count + j}. */
    public static DMatrixRMaj interleaved(DMatrixRMaj penalty, int count) {
        return CommonOps_DDRM.kron(penalty, CommonOps_DDRM.identity(count), null);
    }
}
