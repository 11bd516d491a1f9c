package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.SolverException;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;
import org.retroflux.numerics.dense.Products;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The derivatives of the balance in one state, projected on a basis V: VᵀCV, −VᵀGV and VᵀB. Each is a sum over nodes or
 * points of products of two rows, of which only the factor between them changes with the state.
 */
record Projection(DMatrixRMaj capacity, DMatrixRMaj conductance, DMatrixRMaj drive) {
    /** Prepares a basis for projecting many states. Immutable. */
    static final class Projector {
        /** So many nodes or points are added up at a time. */
        private static final int BATCH = 48;

        private final Discretisation body;
        private final double[][] basis;
        private final double[][] atNodes;
        private final List<double[][]> termRows;
        private final List<double[][]> patchRows;
        private final double[][] constant;

        Projector(Discretisation body, double[][] basis) {
            this.body = body;
            this.basis = basis;
            atNodes = new double[body.size()][basis.length];
            for (int i = 0; i < basis.length; i++) {
                for (int node = 0; node < atNodes.length; node++) {
                    atNodes[node][i] = basis[i][node];
                }
            }
            termRows = body.terms().stream().map(term -> rows(term.matrix())).toList();
            patchRows = body.patches().stream()
                    .map(patch -> patch instanceof FacePatch || !patch.isAffine()
                            ? rows(patch.samples().values())
                            : new double[0][])
                    .toList();
            constant = new double[basis.length][basis.length];
            addProducts(rows(body.couplings()), node -> 1, atNodes, constant);
            double[][] sensors = rows(body.sensors());
            for (int i = 0; i < body.lagging().length; i++) {
                int entry = basis.length - body.lagging().length + i;
                double rate = 1 / body.lag(body.lagging()[i]);
                Vectors.add(-rate, sensors[body.lagging()[i]], constant[entry]);
                constant[entry][entry] += rate;
            }
        }

        /** The product of a matrix with V. */
        double[][] rows(SparseMatrix matrix) {
            double[][] rows = new double[matrix.rows()][basis.length];
            matrix.forEach((row, node, value) -> Vectors.add(value, atNodes[node], rows[row]));
            return rows;
        }

        Projection project(Balance balance) {
            double[][] capacity = new double[basis.length][basis.length];
            double[][] conductance =
                    Arrays.stream(constant).map(double[]::clone).toArray(double[][]::new);
            IntStream.range(basis.length - body.lagging().length, basis.length)
                    .forEach(entry -> capacity[entry][entry] = 1);
            for (int t = 0; t < termRows.size(); t++) {
                double[] property = balance.property(t);
                addProducts(
                        termRows.get(t),
                        node -> property[node],
                        atNodes,
                        body.terms().get(t).stores() ? capacity : conductance);
            }
            for (int p = 0; p < patchRows.size(); p++) {
                double[] slope = balance.exchanges().get(p).slope();
                addProducts(patchRows.get(p), point -> -slope[point], patchRows.get(p), conductance);
            }
            return new Projection(
                    new DMatrixRMaj(capacity),
                    new DMatrixRMaj(conductance),
                    new DMatrixRMaj(
                            Arrays.stream(basis).map(balance::transposeDrive).toArray(double[][]::new)));
        }

        private static void addProducts(double[][] left, IntToDoubleFunction factor, double[][] right, double[][] sum) {
            double[][] factors = new double[sum.length][BATCH];
            double[][] rows = new double[BATCH][];
            int count = 0;
            for (int at = 0; at < left.length; at++) {
                double between = factor.applyAsDouble(at);
                if (between != 0) {
                    for (int i = 0; i < sum.length; i++) {
                        factors[i][count] = between * left[at][i];
                    }
                    rows[count++] = right[at];
                }
                if (count == BATCH || at == left.length - 1) {
                    Products.add(factors, Arrays.copyOf(rows, count), sum, sum.length);
                    count = 0;
                }
            }
        }
    }

    /** The projection at a share of the way to another. */
    Projection toward(Projection other, double share) {
        return new Projection(
                mix(capacity, other.capacity, share),
                mix(conductance, other.conductance, share),
                mix(drive, other.drive, share));
    }

    private static DMatrixRMaj mix(DMatrixRMaj from, DMatrixRMaj to, double share) {
        return DMatrixRMaj.wrap(from.numRows, from.numCols, Vectors.between(from.data, to.data, share));
    }

    /** Solves with the projected stage matrix. */
    DMatrixRMaj solve(double weight, DMatrixRMaj sides) {
        DMatrixRMaj matrix = capacity.createLike();
        CommonOps_DDRM.add(capacity, weight, conductance, matrix);
        DMatrixRMaj solution = sides.createLike();
        if (!CommonOps_DDRM.solve(matrix, sides, solution)) {
            throw new SolverException(
                    "The reduced model of the body is singular. Check the properties and the loads for values far out of range.");
        }
        return solution;
    }

    /**
     * The matrix [A B E] of interval k, which starts at this projection.
     *
     * @param stages gives the projection of each stage in turn, from how far that is through the interval
     */
    double[] step(DoubleFunction<Projection> stages, TimeGrid grid, int k) {
        int order = capacity.numRows;
        DMatrixRMaj state = CommonOps_DDRM.identity(order, order + 2 * drive.numCols);
        DMatrixRMaj stored = CommonOps_DDRM.mult(capacity, state, null);
        TimeStep step = new TimeStep();
        for (int index = 0; index < grid.steps(k); index++) {
            grid.describe(k, index, step);
            Projection first = stages.apply(step.share(0));
            DMatrixRMaj between = CommonOps_DDRM.mult(first.capacity, first.stage(step, 0, stored), null);
            Projection second = stages.apply(step.share(1));
            state = second.stage(step, 1, mix(stored, between, Sdirk.BETA));
            stored = CommonOps_DDRM.mult(second.capacity, state, null);
        }
        return state.data;
    }

    private DMatrixRMaj stage(TimeStep step, int stage, DMatrixRMaj target) {
        DMatrixRMaj sides = target.copy();
        for (int i = 0; i < drive.numRows; i++) {
            for (int j = 0; j < drive.numCols; j++) {
                sides.add(i, drive.numRows + j, step.weight() * (1 - step.share(stage)) * drive.get(i, j));
                sides.add(i, drive.numRows + drive.numCols + j, step.weight() * step.share(stage) * drive.get(i, j));
            }
        }
        return solve(step.weight(), sides);
    }
}
