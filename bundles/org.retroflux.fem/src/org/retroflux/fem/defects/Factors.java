package org.retroflux.fem.defects;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseLu;
import org.retroflux.numerics.sparse.SparseMatrix;

/** A factored matrix A of a body, some entries of whose state are held. Its solutions are 0 there. Immutable. */
public interface Factors {

    /** A⁻¹·load, in a new array. */
    double[] solve(double[] load);

    /** A⁻ᵀ·load, in a new array. */
    double[] solveTransposed(double[] load);

    /** Those of a symmetric matrix. */
    static Factors of(MixedSolver solver) {
        return of(solver::solve, solver::solve);
    }

    /**
     * Factors a matrix that may be unsymmetric or indefinite.
     *
     * @param places x, y and z of one entry of the state after the other
     * @throws ArithmeticException if it is singular
     */
    static Factors pivoted(SparseMatrix matrix, double[] places, BitSet held) {
        SparseBuilder free = new SparseBuilder(matrix.rows(), matrix.rows());
        matrix.forEach((i, j, value) -> {
            if (!held.get(i) && !held.get(j)) {
                free.add(i, j, value);
            }
        });
        held.stream().forEach(i -> free.add(i, i, 1));
        SparseLu lu = new SparseLu(free.build(), places);
        return of(load -> solved(lu::solve, load, held), load -> solved(lu::solveTransposed, load, held));
    }

    private static double[] solved(Consumer<double[]> inPlace, double[] load, BitSet held) {
        double[] state = load.clone();
        held.stream().forEach(i -> state[i] = 0);
        inPlace.accept(state);
        return state;
    }

    private static Factors of(UnaryOperator<double[]> plain, UnaryOperator<double[]> transposed) {
        return new Factors() {
            @Override
            public double[] solve(double[] load) {
                return plain.apply(load);
            }

            @Override
            public double[] solveTransposed(double[] load) {
                return transposed.apply(load);
            }
        };
    }
}
