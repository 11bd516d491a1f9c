package org.retroflux.numerics.regularisation;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.QRPDecomposition_F64;

/**
 * Coordinates in which a penalty is a plain norm: x = penalised·y + free·z has ‖Lx‖ = ‖y‖.
 *
 * @param free the null space of L, in orthonormal columns
 */
record PenaltyBasis(DMatrixRMaj penalised, DMatrixRMaj free) {
    /** A row of R below this share of the first is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    static PenaltyBasis of(DMatrixRMaj penalty) {
        int size = penalty.numCols;
        if (penalty.numRows == 0 || CommonOps_DDRM.elementMaxAbs(penalty) == 0) {
            return new PenaltyBasis(new DMatrixRMaj(size, 0), CommonOps_DDRM.identity(size));
        }
        // Lᵀ P = [Q₁ Q₂] [R; 0] and Rᵀ = Z T give ‖Lx‖ = ‖T Q₁ᵀ x‖
        QRPDecomposition_F64<DMatrixRMaj> pivoted = DecompositionFactory_DDRM.qrp(size, penalty.numRows);
        pivoted.setSingularThreshold(NEGLIGIBLE);
        pivoted.decompose(CommonOps_DDRM.transpose(penalty, null));
        DMatrixRMaj upper = pivoted.getR(null, true);
        int rank = 0;
        while (rank < pivoted.getRank() && Math.abs(upper.get(rank, rank)) > NEGLIGIBLE * Math.abs(upper.get(0, 0))) {
            rank++;
        }
        QRDecomposition<DMatrixRMaj> plain = DecompositionFactory_DDRM.qr(penalty.numRows, rank);
        plain.decompose(CommonOps_DDRM.transpose(CommonOps_DDRM.extract(upper, 0, rank, 0, upper.numCols), null));
        DMatrixRMaj inverse = CommonOps_DDRM.transpose(plain.getR(null, true), null);
        TriangularSolver_DDRM.invertLower(inverse.data, rank);
        DMatrixRMaj orthogonal = pivoted.getQ(null, false);
        return new PenaltyBasis(
                CommonOps_DDRM.multTransB(Dense.columns(orthogonal, 0, rank), inverse, null),
                Dense.columns(orthogonal, rank, size));
    }
}
