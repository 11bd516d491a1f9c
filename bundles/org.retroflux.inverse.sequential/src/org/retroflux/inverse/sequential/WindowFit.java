package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Marching.State;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;

/** Fits held values of the unknowns to one window after the other, by Gauss–Newton steps within their bounds. */
final class WindowFit {
    private static final int ITERATIONS = 20;
    private static final int HALVINGS = 8;

    /** A step that would lower the sum of squares by less moves the values by under 1 % of their noise. */
    private static final double NO_GAIN = 1e-4;

    /** The step of the sensitivities' differences, as a share of the largest value so far. */
    private static final double NONLINEAR_PROBE = 1e-4;

    private static final double LEAST_SIZE = 10;

    /** Keeps the normal equations regular where two unknowns act alike. */
    private static final double RIDGE = 1e-10;

    private final boolean isLinear;
    private final List<UnknownQuantity> unknowns;
    private final double[] sizes;
    private final DMatrixRMaj sensitivities = new DMatrixRMaj(1, 1);
    private double[] values;
    private double[] residuals = new double[0];

    /** Starts from the model's own guess. */
    WindowFit(Marching model) {
        isLinear = model.isLinear();
        unknowns = model.blocks().stream().map(ParameterBlock::unknown).toList();
        double[] guess = model.startingGuess();
        values = model.blocks().stream()
                .mapToDouble(block -> guess[block.offset()])
                .toArray();
        sizes = new double[values.length];
        Arrays.fill(sizes, LEAST_SIZE);
    }

    /** The values that the last fit found. A later fit leaves the array alone. */
    double[] values() {
        return values;
    }

    /** The residuals that they left. */
    double[] residuals() {
        return residuals;
    }

    void fit(Window window, State state) {
        residuals = window.residuals(state, values);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            if (iteration != 1) { // the second step is nearly always negligible, and the old slopes can tell
                differentiate(window, state);
            }
            double[] step = boundedStep();
            double[] expected = after(step);
            if (isLinear) {
                values = moved(step, 1);
                residuals = expected;
                return;
            }
            if (!(squares(residuals) - squares(expected) > NO_GAIN) || !descend(window, state, step)) {
                return;
            }
        }
    }

    private void differentiate(Window window, State state) {
        sensitivities.reshape(residuals.length, values.length);
        for (int unknown = 0; unknown < values.length; unknown++) {
            sizes[unknown] = Math.max(sizes[unknown], Math.abs(values[unknown]));
            double probe = isLinear ? sizes[unknown] : NONLINEAR_PROBE * sizes[unknown];
            double[] probed = values.clone();
            probed[unknown] += probe;
            double[] changed = window.residuals(state, probed);
            for (int row = 0; row < residuals.length; row++) {
                sensitivities.set(row, unknown, (residuals[row] - changed[row]) / probe);
            }
        }
    }

    /** An unknown that would pass a bound stops at it, and the others make up for that as they can. */
    private double[] boundedStep() {
        double[] step = new double[values.length];
        boolean[] stopped = new boolean[values.length];
        for (boolean again = true; again; ) {
            again = false;
            double[] further = leastSquares(after(step), stopped);
            for (int unknown = 0; unknown < step.length; unknown++) {
                double wanted = values[unknown] + step[unknown] + further[unknown];
                double allowed = unknowns.get(unknown).clamp(wanted);
                step[unknown] = allowed - values[unknown];
                if (allowed != wanted && !stopped[unknown]) {
                    stopped[unknown] = true;
                    again = step.length > 1;
                }
            }
        }
        return step;
    }

    /** Beck's gain: the change of the values that best explains these residuals of the last window. */
    double[] gain(double[] unexplained) {
        return leastSquares(unexplained, new boolean[values.length]);
    }

    private double[] leastSquares(double[] unexplained, boolean[] stopped) {
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(sensitivities, sensitivities, null);
        DMatrixRMaj right =
                CommonOps_DDRM.multTransA(sensitivities, DMatrixRMaj.wrap(unexplained.length, 1, unexplained), null);
        for (int unknown = 0; unknown < stopped.length; unknown++) {
            double diagonal = normal.get(unknown, unknown);
            if (stopped[unknown] || diagonal == 0) {
                for (int other = 0; other < stopped.length; other++) {
                    normal.set(unknown, other, 0);
                    normal.set(other, unknown, 0);
                }
                right.set(unknown, 0);
                diagonal = 1;
            }
            normal.set(unknown, unknown, diagonal * (1 + RIDGE));
        }
        DMatrixRMaj change = new DMatrixRMaj(stopped.length, 1);
        if (!CommonOps_DDRM.solveSPD(normal, right, change) || !Double.isFinite(CommonOps_DDRM.elementSum(change))) {
            throw new SolverException("The estimate diverges.");
        }
        return change.getData();
    }

    private double[] after(double[] step) {
        double[] expected = residuals.clone();
        for (int row = 0; row < expected.length; row++) {
            for (int unknown = 0; unknown < step.length; unknown++) {
                expected[row] -= sensitivities.get(row, unknown) * step[unknown];
            }
        }
        return expected;
    }

    private double[] moved(double[] step, double share) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, unknown -> unknowns.get(unknown).clamp(values[unknown] + share * step[unknown]));
        return moved;
    }

    /** Takes as much of the step as lowers the residuals, and says whether any did. */
    private boolean descend(Window window, State state, double[] step) {
        for (int halving = 0; halving <= HALVINGS; halving++) {
            double[] trial = moved(step, Math.scalb(1.0, -halving));
            try {
                double[] left = window.residuals(state, trial);
                if (squares(left) < squares(residuals) - NO_GAIN / 2) {
                    values = trial;
                    residuals = left;
                    return true;
                }
            } catch (SolverException e) {
                if (halving == HALVINGS) {
                    throw e;
                }
            }
        }
        return false;
    }

    static double squares(double[] residuals) {
        double sum = 0;
        for (double residual : residuals) {
            sum += residual * residual;
        }
        return sum;
    }
}
