package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.retroflux.core.SolverException;

/**
 * Finds the matrix [A B E] of an interval: the shapes of a basis V and a ramp of each unknown at either end are carried
 * across it, and projected back. The basis stands for changes of Kirchhoff's potential, δT = R·V·x with R the
 * {@linkplain Conduction#resistivities resistivities}, since those stay smooth however k varies. Work space for one thread.
 */
final class Projector {
    private final double[][] basis;
    private final Perturbation[] columns;
    private final double[] weighted;
    private final DMatrixRMaj gram;
    private final DMatrixRMaj moments;
    private final LinearSolverDense<DMatrixRMaj> solver;

    Projector(Mesh mesh, double[][] basis) {
        this.basis = basis;
        int unknowns = mesh.body().unknownCount();
        columns = new Perturbation[basis.length + 2 * unknowns];
        Arrays.setAll(columns, column -> new Perturbation(mesh));
        for (int unknown = 0; unknown < unknowns; unknown++) {
            columns[basis.length + unknown].from()[unknown] = 1;
            columns[basis.length + unknowns + unknown].to()[unknown] = 1;
        }
        weighted = new double[mesh.size()];
        gram = new DMatrixRMaj(basis.length, basis.length);
        moments = new DMatrixRMaj(basis.length, columns.length);
        solver = LinearSolverFactory_DDRM.chol(basis.length);
    }

    /** The changes to carry across the interval, given the resistivities at its start. */
    Perturbation[] lift(double[] resistivities) {
        for (int column = 0; column < columns.length; column++) {
            double[] state = columns[column].state();
            if (column < basis.length) {
                for (int i = 0; i < state.length; i++) {
                    state[i] = resistivities[i] * basis[column][i];
                }
            } else {
                Arrays.fill(state, 0);
            }
        }
        return columns;
    }

    /** Solves VᵀC·R·V·x = VᵀC·δT for each carried change, given C and R at the interval's end. */
    double[] project(double[] capacity, double[] resistivities) {
        for (int row = 0; row < basis.length; row++) {
            for (int i = 0; i < weighted.length; i++) {
                weighted[i] = capacity[i] * basis[row][i];
            }
            for (int column = 0; column < columns.length; column++) {
                moments.set(row, column, Vectors.dot(weighted, columns[column].state()));
            }
            for (int i = 0; i < weighted.length; i++) {
                weighted[i] *= resistivities[i];
            }
            for (int column = 0; column <= row; column++) {
                gram.set(row, column, Vectors.dot(weighted, basis[column]));
                gram.set(column, row, gram.get(row, column));
            }
        }
        if (!solver.setA(gram)) {
            throw new SolverException("The model cannot be reduced. Check the properties for extreme values.");
        }
        DMatrixRMaj step = new DMatrixRMaj(basis.length, columns.length);
        solver.solve(moments, step);
        return step.getData();
    }
}
