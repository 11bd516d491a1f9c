package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.numerics.sparse.Dissection.Supernode;

/**
 * The factorisation A = UᵀU of a sparse symmetric positive definite matrix by the multifrontal method. Subtrees are
 * factored in parallel, with a result that does not depend on the number of threads. Immutable.
 *
 * <p>Source: Liu, The Multifrontal Method for Sparse Matrix Solution: Theory and Practice (1992).
 */
public final class SparseCholesky {
    private final Dissection dissection;
    private final List<Supernode> supernodes;
    private final int widest;

    /** For each supernode, its rows of U over its unknowns. */
    private final double[][][] factor;

    /**
     * Factors a matrix that has both triangles stored and no entry outside the pattern of the dissection.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public SparseCholesky(SparseMatrix matrix, Dissection dissection) {
        this.dissection = dissection;
        supernodes = dissection.supernodes();
        widest = supernodes.stream()
                .mapToInt(node -> node.unknowns().length)
                .max()
                .orElse(0);
        factor = new double[supernodes.size()][][];
        eliminate(matrix, supernodes.getLast());
    }

    private double[][] eliminate(SparseMatrix matrix, Supernode node) {
        int[] unknowns = node.unknowns();
        Stream<Supernode> children =
                unknowns.length > Fronts.PARALLEL ? node.children().parallelStream() : node.children().stream();
        List<double[][]> updates =
                children.map(child -> eliminate(matrix, child)).toList();
        int[] ranks = Arrays.stream(unknowns).map(dissection::rank).toArray();
        double[][] front = new double[unknowns.length][unknowns.length];
        for (int i = 0; i < node.pivots(); i++) {
            for (int at = matrix.starts()[unknowns[i]]; at < matrix.starts()[unknowns[i] + 1]; at++) {
                int rank = dissection.rank(matrix.indices()[at]);
                if (rank >= ranks[i]) {
                    front[i][Arrays.binarySearch(ranks, rank)] = matrix.values()[at];
                }
            }
        }
        for (int c = 0; c < updates.size(); c++) {
            addUpdate(front, ranks, node.children().get(c), updates.get(c));
        }
        Fronts.eliminate(front, node.pivots());
        factor[node.index()] = Arrays.copyOf(front, node.pivots());
        return front;
    }

    private void addUpdate(double[][] front, int[] ranks, Supernode child, double[][] update) {
        int[] places = new int[update.length];
        for (int i = child.pivots(); i < places.length; i++) {
            places[i] = Arrays.binarySearch(ranks, dissection.rank(child.unknowns()[i]));
        }
        for (int i = child.pivots(); i < places.length; i++) {
            double[] row = front[places[i]];
            for (int j = i; j < places.length; j++) {
                row[places[j]] += update[i][j];
            }
        }
    }

    /** Overwrites b with A⁻¹b. */
    public void solve(double[] b) {
        solve(new double[][] {b});
    }

    /** Overwrites several right-hand sides with their solutions, reading the factor from memory only once for all. */
    public void solve(double[][] sides) {
        double[][] work = new double[sides.length][widest];
        for (Supernode node : supernodes) {
            double[][] rows = factor[node.index()];
            gather(sides, node.unknowns(), work);
            for (int k = 0; k < rows.length; k++) {
                for (double[] local : work) {
                    local[k] /= rows[k][k];
                    Fronts.subtract(local, k + 1, local[k], rows[k]);
                }
            }
            scatter(work, node.unknowns(), node.unknowns().length, sides);
        }
        for (Supernode node : supernodes.reversed()) {
            double[][] rows = factor[node.index()];
            gather(sides, node.unknowns(), work);
            for (int k = rows.length - 1; k >= 0; k--) {
                for (double[] local : work) {
                    local[k] = (local[k] - Fronts.dot(rows[k], k + 1, local)) / rows[k][k];
                }
            }
            scatter(work, node.unknowns(), node.pivots(), sides);
        }
    }

    private static void gather(double[][] sides, int[] unknowns, double[][] work) {
        for (int s = 0; s < sides.length; s++) {
            for (int i = 0; i < unknowns.length; i++) {
                work[s][i] = sides[s][unknowns[i]];
            }
        }
    }

    private static void scatter(double[][] work, int[] unknowns, int count, double[][] sides) {
        for (int s = 0; s < sides.length; s++) {
            for (int i = 0; i < count; i++) {
                sides[s][unknowns[i]] = work[s][i];
            }
        }
    }
}
