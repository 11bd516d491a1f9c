package org.retroflux.forward.transport;

import java.util.Arrays;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseLu;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Steps M dc/dt + A c = f from c = 0, and runs the transpose of that backward. A plume travels many of its own lengths,
 * and a scheme of second order would need far shorter steps to bring it to the sensors on time. This one has five stages
 * with the same matrix, is of fourth order and L-stable. Immutable.
 *
 * <p>Source: Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.6.
 */
final class Stepper {
    /** The share of a step at which each stage stands. */
    static final double[] SHARES = {1 / 4., 3 / 4., 11 / 20., 1 / 2., 1};

    private static final int STAGES = SHARES.length;
    private static final double DIAGONAL = 1 / 4.;
    private static final double[][] TABLEAU = {
        {},
        {1 / 2.},
        {17 / 50., -1 / 25.},
        {371 / 1360., -137 / 2720., 15 / 544.},
        {25 / 24., -49 / 48., 125 / 16., -85 / 12.}
    };

    /** Stage i solves (M + γΔt A) Yᵢ = M Σ BLEND[i][j] Yⱼ₋₁ + γΔt fᵢ, where Y₋₁ is the state before the step. */
    private static final double[][] BLEND = blend();

    private final SparseMatrix storage;
    private final SparseLu factor;
    private final double weight;

    /** Sees, or adds to, a vector of one stage of a step. */
    interface Stage {
        void at(int step, int stage, double[] vector);
    }

    /** Sees, or adds to, a vector at the end of a step, which is the tick after its number. */
    interface Tick {
        void at(int tick, double[] vector);
    }

    /** @throws SolverException if the equations have no solution */
    Stepper(Grid grid, double[] parameters, double step) {
        storage = grid.storage();
        weight = DIAGONAL * step;
        SparseBuilder matrix = new SparseBuilder(grid.size(), grid.size());
        storage.forEach(matrix);
        grid.transfer(parameters).forEach((row, column, value) -> matrix.add(row, column, weight * value));
        try {
            factor = new SparseLu(matrix.build(), grid.places());
        } catch (ArithmeticException e) {
            throw new SolverException("The equations of the water have no solution; check its properties and the mesh");
        }
    }

    /** Each stage's slope is (Yⱼ − its own blend) / γ, which turns the tableau into weights of the stages' states. */
    private static double[][] blend() {
        double[][] blend = new double[STAGES][];
        for (int i = 0; i < STAGES; i++) {
            blend[i] = new double[i + 1];
            blend[i][0] = 1;
            for (int j = 0; j < i; j++) {
                double share = TABLEAU[i][j] / DIAGONAL;
                blend[i][j + 1] += share;
                for (int k = 0; k <= j; k++) {
                    blend[i][k] -= share * blend[j][k];
                }
            }
        }
        return blend;
    }

    /** Whether a stage's state is that at the end of its step. */
    static boolean isLast(int stage) {
        return stage == STAGES - 1;
    }

    /**
     * Runs forward.
     *
     * @param loads adds f
     * @param states sees c, in an array that is used again
     */
    void forward(int steps, Stage loads, Stage states, Progress progress) {
        double[][] stages = new double[STAGES + 1][storage.rows()];
        double[] blended = new double[storage.rows()];
        for (int step = 0; step < steps; step++) {
            progress.checkCancelled();
            for (int i = 0; i < STAGES; i++) {
                Arrays.fill(blended, 0);
                for (int j = 0; j <= i; j++) {
                    Matrices.add(BLEND[i][j], stages[j], blended);
                }
                double[] state = stages[i + 1];
                Arrays.fill(state, 0);
                loads.at(step, i, state);
                for (int row = 0; row < state.length; row++) {
                    state[row] = weight * state[row] + storage.rowTimes(row, blended);
                }
                factor.solve(state);
                flush(state);
                states.at(step, i, state);
            }
            System.arraycopy(stages[STAGES], 0, stages[0], 0, blended.length);
        }
    }

    /**
     * Runs the transpose.
     *
     * @param weights adds the derivative of some sum by c
     * @param loads sees the derivative of that sum by f
     */
    void backward(int steps, Tick weights, Stage loads, Progress progress) {
        double[][] stages = new double[STAGES + 1][storage.rows()];
        double[] stored = new double[storage.rows()];
        for (int step = steps - 1; step >= 0; step--) {
            progress.checkCancelled();
            System.arraycopy(stages[0], 0, stages[STAGES], 0, stored.length);
            for (int j = 0; j < STAGES; j++) {
                Arrays.fill(stages[j], 0);
            }
            weights.at(step + 1, stages[STAGES]);
            for (int i = STAGES - 1; i >= 0; i--) {
                double[] adjoint = stages[i + 1];
                factor.solveTransposed(adjoint);
                flush(adjoint);
                Arrays.fill(stored, 0);
                storage.addTransposeTimes(1, adjoint, stored);
                for (int j = 0; j <= i; j++) {
                    Matrices.add(BLEND[i][j], stored, stages[j]);
                }
                for (int row = 0; row < adjoint.length; row++) {
                    adjoint[row] *= weight;
                }
                loads.at(step, i, adjoint);
            }
        }
    }

    /** Far from a plume the numbers fall below the normal range, where processors are a hundred times slower. */
    private static void flush(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (Math.abs(vector[i]) < 1e-150) {
                vector[i] = 0;
            }
        }
    }
}
