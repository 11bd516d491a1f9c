package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Fits held values to one window after the other, by penalised Gauss–Newton steps within their bounds. */
final class WindowFit implements Rule.Fit {
    private static final int ITERATIONS = 20;
    private static final int HALVINGS = 8;

    /** A step that would lower the sum of squares by less moves the values by under 1 % of their noise. */
    private static final double NO_GAIN = 1e-4;

    /** What is left after a first step is worth another run only from 10 % of the noise on. */
    private static final double NO_FURTHER_GAIN = 1e-2;

    /** Keeps the normal equations regular where two unknowns act alike. */
    private static final double RIDGE = 1e-10;

    private final Forecast forecast;
    private final Basis basis;
    private final double[][] penalty;
    private final Optional<Integer> iterations;

    /** The rows of the window and then of the penalty, with a column for each value. */
    private double[][] system;

    private double[][] normal;

    WindowFit(Forecast forecast, double[][] penalty, Optional<Integer> iterations) {
        this.forecast = forecast;
        this.penalty = penalty;
        this.iterations = iterations;
        basis = forecast.basis();
    }

    @Override
    public void fit() {
        for (int iteration = 0; iteration < iterations.orElse(ITERATIONS); iteration++) {
            if (iterations.isPresent()) {
                forecast.distrust();
            }
            boolean isFresh = !forecast.isTrusted();
            assemble();
            double[] residuals = residuals(forecast.run());
            double[] step = boundedStep(residuals);
            double gain = squares(residuals) - squares(after(residuals, step));
            if (!(gain > leastGain(iteration)) || !descend(step, squares(residuals), isFresh)) {
                return;
            }
        }
    }

    private double leastGain(int iteration) {
        if (forecast.isLinear()) {
            return 0;
        }
        return iterations.isPresent() ? NO_GAIN * NO_GAIN : iteration == 0 ? NO_GAIN : NO_FURTHER_GAIN;
    }

    private void assemble() {
        Window window = forecast.window();
        double[][] responses = forecast.responses();
        system = new double[window.rows() + penalty.length][basis.size()];
        for (int parameter = 0; parameter < basis.size(); parameter++) {
            boolean isFelt = !forecast.isBlindTo(parameter);
            for (int row = 0; isFelt && row < window.rows(); row++) {
                system[row][parameter] = window.has(row) ? responses[parameter][row] : 0;
            }
        }
        System.arraycopy(penalty, 0, system, window.rows(), penalty.length);
        normal = Matrices.gram(system, basis.size());
    }

    private double[] residuals(Forecast.Run run) {
        double[] residuals = Arrays.copyOf(forecast.window().residuals(run.predictions()), system.length);
        double[] penalised = Matrices.times(penalty, Vectors.plus(basis.rest(), -1, run.values()));
        System.arraycopy(penalised, 0, residuals, system.length - penalty.length, penalty.length);
        return residuals;
    }

    /** A value that would pass a bound stops at it, and the others make up for that as they can. */
    private double[] boundedStep(double[] residuals) {
        double[] values = forecast.values();
        double[] step = new double[values.length];
        boolean[] stopped = new boolean[values.length];
        for (boolean again = true; again; ) {
            again = false;
            double[] further = leastSquares(after(residuals, step), stopped);
            for (int i = 0; i < step.length; i++) {
                double wanted = values[i] + step[i] + further[i];
                double allowed = basis.get(i).unknown().clamp(wanted);
                step[i] = allowed - values[i];
                if (allowed != wanted && !stopped[i]) {
                    stopped[i] = true;
                    again = step.length > 1;
                }
            }
        }
        return step;
    }

    @Override
    public double[] gain(double[] unexplained) {
        return leastSquares(Arrays.copyOf(unexplained, system.length), new boolean[basis.size()]);
    }

    private double[] leastSquares(double[] unexplained, boolean[] stopped) {
        DMatrixRMaj free = new DMatrixRMaj(normal);
        DMatrixRMaj right = new DMatrixRMaj(Matrices.transposeTimes(system, unexplained, stopped.length));
        for (int i = 0; i < stopped.length; i++) {
            double diagonal = free.get(i, i);
            if (stopped[i] || diagonal == 0) {
                for (int other = 0; other < stopped.length; other++) {
                    free.set(i, other, 0);
                    free.set(other, i, 0);
                }
                right.set(i, 0);
                diagonal = 1;
            }
            free.set(i, i, diagonal * (1 + RIDGE));
        }
        DMatrixRMaj change = new DMatrixRMaj(stopped.length, 1);
        if (!CommonOps_DDRM.solveSPD(free, right, change) || !Double.isFinite(CommonOps_DDRM.elementSum(change))) {
            throw new SolverException("The estimate diverges.");
        }
        return change.getData();
    }

    private double[] after(double[] residuals, double[] step) {
        return Vectors.plus(residuals, -1, Matrices.times(system, step));
    }

    /** Takes as much of the step as lowers the sum of squares, and says whether another step may help. */
    private boolean descend(double[] step, double squares, boolean isFresh) {
        for (int halving = 0; halving <= (isFresh ? HALVINGS : 0); halving++) {
            try {
                Forecast.Run run =
                        forecast.attempt(basis.clamp(Vectors.plus(forecast.values(), Math.scalb(1.0, -halving), step)));
                if (forecast.predicts(run) && halving == 0 || forecast.isLinear() && isFresh) {
                    forecast.accept(run);
                    return !forecast.isLinear();
                }
                if (squares(residuals(run)) < squares - NO_GAIN / 2) {
                    forecast.accept(run);
                    forecast.distrust();
                    return true;
                }
            } catch (SolverException e) {
                if (halving == HALVINGS) {
                    throw e;
                }
            }
        }
        forecast.distrust();
        return !isFresh;
    }

    static double squares(double[] residuals) {
        return Vectors.dot(residuals, residuals);
    }
}
