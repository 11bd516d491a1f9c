package org.retroflux.fem.steady;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Solves A u = b for a symmetric A with some entries of u held at given values, factoring once. Immutable. */
public final class MixedSolver {
    /** Rows that sum to less than this share of the diagonal, taken together, do so only by rounding. */
    private static final double ROUNDING = 1e-13;

    private final SparseMatrix matrix;
    private final BitSet held = new BitSet();
    private final SparseCholesky factor;
    /** They sum to 1 in a floating body; none otherwise. */
    private final double[] shares;

    /**
     * Factors the rows that are not held.
     *
     * @param places x, y and z of one entry after the other
     * @throws ArithmeticException if they are not positive definite
     */
    public MixedSolver(SparseMatrix matrix, double[] places, int[] held) {
        this(matrix, places, held, new double[0]);
    }

    private MixedSolver(SparseMatrix matrix, double[] places, int[] heldEntries, double[] shares) {
        this.matrix = matrix;
        this.shares = shares;
        Arrays.stream(heldEntries).forEach(held::set);
        SparseBuilder free = new SparseBuilder(matrix.rows(), matrix.rows());
        matrix.forEach((i, j, value) -> {
            if (!held.get(i) && !held.get(j)) {
                free.add(i, j, value);
            }
        });
        held.stream().forEach(i -> free.add(i, i, 1));
        SparseMatrix reduced = free.build();
        factor = new SparseCholesky(reduced, new Dissection(reduced, places));
    }

    /** Whether A leaves the level of u open, since it takes a constant to 0. */
    public static boolean floats(SparseMatrix matrix) {
        return Math.abs(Arrays.stream(matrix.values()).sum())
                <= ROUNDING * Arrays.stream(matrix.values()).map(Math::abs).sum();
    }

    /**
     * For a matrix that {@link #floats}. What a load has in excess of a balance is drained in proportion to the weights,
     * and the mean of u under them is 0. The solver stays symmetric, so it is its own adjoint.
     */
    public static MixedSolver floating(SparseMatrix matrix, double[] places, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return new MixedSolver(
                matrix,
                places,
                new int[] {0},
                Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    /** u with 0 at the held entries. */
    public double[] solve(double[] load) {
        return solve(load, new double[load.length]);
    }

    /** u with the held entries of {@code values}, whose other entries do not count. */
    public double[] solve(double[] load, double[] values) {
        double[] state = load.clone();
        double excess = shares.length > 0 ? Arrays.stream(load).sum() : 0;
        for (int i = 0; i < shares.length; i++) {
            state[i] -= excess * shares[i];
        }
        held.stream().forEach(i -> matrix.addRow(i, -values[i], state));
        held.stream().forEach(i -> state[i] = values[i]);
        factor.solve(state);
        double level = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * state[i])
                .sum();
        for (int i = 0; i < shares.length; i++) {
            state[i] -= level;
        }
        return state;
    }

    /** A u − b: at a held entry ∫ inflow φᵢ, which is more accurate than a gradient, and 0 at the others. */
    public double[] reaction(double[] state, double[] load) {
        double[] reaction = new double[state.length];
        held.stream().forEach(i -> reaction[i] = matrix.rowTimes(i, state) - load[i]);
        return reaction;
    }
}
