package org.retroflux.numerics.regularisation;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The thin singular value decomposition A = U·diag(σ)·Vᵀ.
 *
 * @param left U, a column for each singular value
 * @param values σ, descending; as many as the shorter side of A
 * @param right V, likewise
 */
public record Svd(DMatrixRMaj left, double[] values, DMatrixRMaj right) {
    /**
     * Decomposes a matrix, which is left unchanged.
     *
     * @throws ArithmeticException if an entry is not finite, or the iteration fails
     */
    public static Svd of(DMatrixRMaj matrix) {
        int count = Math.min(matrix.numRows, matrix.numCols);
        if (count == 0) {
            return new Svd(new DMatrixRMaj(matrix.numRows, 0), new double[0], new DMatrixRMaj(matrix.numCols, 0));
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
        if (!Arrays.stream(matrix.data, 0, matrix.getNumElements()).allMatch(Double::isFinite)
                || !svd.decompose(matrix.copy())) {
            throw new ArithmeticException("The matrix has no singular value decomposition");
        }
        DMatrixRMaj left = svd.getU(null, false);
        DMatrixRMaj right = svd.getV(null, false);
        double[] values = Arrays.copyOf(svd.getSingularValues(), count);
        SingularOps_DDRM.descendingOrder(left, false, values, count, right, false);
        return new Svd(left, values, right);
    }

    /** The largest singular value over the smallest. */
    public double condition() {
        return values[0] / values[values.length - 1];
    }

    /** The number of singular values above a share of the largest. */
    public int rank(double share) {
        return (int)
                Arrays.stream(values).filter(value -> value > share * values[0]).count();
    }
}
