package org.retroflux.fem.defects;

import java.util.function.UnaryOperator;
import org.retroflux.fem.steady.MixedSolver;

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

    /** From the two solves. */
    static Factors of(UnaryOperator<double[]> plain, UnaryOperator<double[]> transposed) {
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
