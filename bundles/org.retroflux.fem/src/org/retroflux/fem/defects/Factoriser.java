package org.retroflux.fem.defects;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseLu;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Factors matrices of one symmetric pattern, with the same entries of the state held. It orders the unknowns only for the first,
 * since that takes as long as factoring does in a plane. Threads may share it.
 */
public final class Factoriser {

    private final double[] places;
    private final BitSet held;
    private Dissection order;

    /** @param places x, y and z of one entry of the state after the other */
    public Factoriser(double[] places, BitSet held) {
        this.places = places;
        this.held = held;
    }

    /**
     * Factors a symmetric matrix.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public Factors definite(SparseMatrix matrix) {
        SparseMatrix free = free(matrix);
        UnaryOperator<double[]> solve = copying(new SparseCholesky(free, order(free))::solve);
        return Factors.of(solve, solve);
    }

    /**
     * Factors a matrix that may be unsymmetric or indefinite.
     *
     * @throws ArithmeticException if it is singular
     */
    public Factors pivoted(SparseMatrix matrix) {
        SparseMatrix free = free(matrix);
        SparseLu lu = new SparseLu(free, order(free));
        return Factors.of(copying(lu::solve), copying(lu::solveTransposed));
    }

    private SparseMatrix free(SparseMatrix matrix) {
        SparseBuilder free = new SparseBuilder(matrix.rows(), matrix.rows());
        held.stream().forEach(i -> free.add(i, i, 1));
        matrix.forEach((i, j, value) -> {
            if (!held.get(i) && !held.get(j)) {
                free.add(i, j, value);
            }
        });
        return free.build();
    }

    private synchronized Dissection order(SparseMatrix free) {
        if (order == null) {
            order = new Dissection(free, places);
        }
        return order;
    }

    private UnaryOperator<double[]> copying(Consumer<double[]> inPlace) {
        return load -> {
            double[] state = load.clone();
            held.stream().forEach(i -> state[i] = 0);
            inPlace.accept(state);
            return state;
        };
    }
}
