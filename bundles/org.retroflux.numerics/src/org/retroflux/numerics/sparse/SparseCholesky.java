package org.retroflux.numerics.sparse;

import java.util.List;
import org.retroflux.numerics.dense.Cores;
import org.retroflux.numerics.dense.Triangle;
import org.retroflux.numerics.sparse.Dissection.Supernode;

/**
 * The factorisation A = UᵀU of a sparse symmetric positive definite matrix by the multifrontal method. Subtrees are
 * factored and solved in parallel, with a result that does not depend on the number of threads. Immutable.
 *
 * <p>Source: Liu, The Multifrontal Method for Sparse Matrix Solution: Theory and Practice (1992).
 */
public final class SparseCholesky {
    private final Dissection dissection;
    private final Sweeps factor;

    /**
     * Factors a matrix that has both triangles stored and no entry outside the pattern of the dissection.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public SparseCholesky(SparseMatrix matrix, Dissection dissection) {
        this.dissection = dissection;
        factor = new Sweeps(dissection);
        new Elimination(matrix).run(dissection.supernodes().getLast());
    }

    /** Overwrites b with A⁻¹b. */
    public void solve(double[] b) {
        solve(new double[][] {b});
    }

    /** Overwrites several right-hand sides with their solutions, reading the factor from memory only once for all. */
    public void solve(double[][] sides) {
        factor.solve(sides);
    }

    /** One thread's walk through a subtree. It has a front for each depth, which serves all supernodes there in turn. */
    private final class Elimination {
        private final SparseMatrix matrix;
        private final Triangle[] fronts = new Triangle[dissection.depth()];

        Elimination(SparseMatrix matrix) {
            this.matrix = matrix;
        }

        Triangle run(Supernode node) {
            if (fronts[node.depth()] == null) {
                fronts[node.depth()] = new Triangle();
            }
            Triangle front = fronts[node.depth()];
            List<Supernode> children = node.children();
            if (dissection.isShared(node)) {
                Triangle[] updates = new Triangle[children.size()];
                Thread owner = Thread.currentThread();
                // A child's front must last until both are done, but those below it can serve again at once.
                Cores.share(updates.length, c -> {
                    Elimination walk = Thread.currentThread() == owner ? this : new Elimination(matrix);
                    updates[c] = walk.run(children.get(c));
                    walk.fronts[node.depth() + 1] = null;
                });
                front.reset(node.size());
                for (int c = 0; c < updates.length; c++) {
                    front.add(updates[c], children.get(c).places());
                }
                fronts[node.depth() + 1] = updates[0];
            } else {
                front.reset(node.size());
                for (Supernode child : children) {
                    front.add(run(child), child.places());
                }
            }
            assemble(node, front);
            front.eliminate(node.pivots());
            factor.keep(node, front);
            return front;
        }

        private void assemble(Supernode node, Triangle front) {
            int last = node.size() - 1;
            for (int i = 0; i < node.pivots(); i++) {
                int unknown = node.unknowns()[i];
                int own = dissection.rank(unknown);
                double[] row = front.row(last - i);
                for (int at = matrix.starts()[unknown]; at < matrix.starts()[unknown + 1]; at++) {
                    int rank = dissection.rank(matrix.indices()[at]);
                    if (rank >= own) {
                        row[last - dissection.find(node, i, rank)] += matrix.values()[at];
                    }
                }
            }
        }
    }
}
