package org.retroflux.numerics.regularisation;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The few operations that must also work on a matrix without rows or columns, which EJML refuses. */
final class Dense {
    private Dense() {}

    static DMatrixRMaj columns(DMatrixRMaj matrix, int from, int to) {
        DMatrixRMaj part = new DMatrixRMaj(matrix.numRows, to - from);
        for (int i = 0; i < matrix.numRows; i++) {
            System.arraycopy(matrix.data, i * matrix.numCols + from, part.data, i * part.numCols, part.numCols);
        }
        return part;
    }

    static DMatrixRMaj beside(DMatrixRMaj one, DMatrixRMaj other) {
        DMatrixRMaj both = new DMatrixRMaj(one.numRows, one.numCols + other.numCols);
        for (int i = 0; i < one.numRows; i++) {
            System.arraycopy(one.data, i * one.numCols, both.data, i * both.numCols, one.numCols);
            System.arraycopy(other.data, i * other.numCols, both.data, i * both.numCols + one.numCols, other.numCols);
        }
        return both;
    }

    static DMatrixRMaj product(DMatrixRMaj one, DMatrixRMaj other) {
        return one.getNumElements() == 0 || other.getNumElements() == 0
                ? new DMatrixRMaj(one.numRows, other.numCols)
                : CommonOps_DDRM.mult(one, other, null);
    }

    static DMatrixRMaj transposed(DMatrixRMaj matrix) {
        return CommonOps_DDRM.transpose(matrix, null);
    }

    /** base − one·other. */
    static DMatrixRMaj lessProduct(DMatrixRMaj base, DMatrixRMaj one, DMatrixRMaj other) {
        return CommonOps_DDRM.subtract(base, product(one, other), null);
    }

    static DMatrixRMaj scaledColumns(DMatrixRMaj matrix, double[] factors) {
        DMatrixRMaj scaled = matrix.copy();
        CommonOps_DDRM.multCols(scaled, factors);
        return scaled;
    }

    static DMatrixRMaj column(double[] values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
    }
}
