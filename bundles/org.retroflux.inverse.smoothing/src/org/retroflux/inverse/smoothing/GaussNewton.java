package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;

/**
 * The current iterate, and the damped steps that improve it. The residuals always come from the full model and only the
 * derivatives from the reduced one, so the same loop that handles nonlinearity also removes the error of the reduction.
 */
final class GaussNewton {
    private static final int MAX_ITERATIONS = 30;
    private static final int MAX_HALVINGS = 8;

    private final Readings readings;
    private final double[] toFit;
    private final double[] centre;
    private final Progress progress;
    private final List<Double> misfits = new ArrayList<>();
    private Solution current;
    private Linearisation linear;
    private boolean linearIsCurrent;

    /** Starts from the forward model's guess. */
    GaussNewton(InverseProblem problem, Progress progress) {
        this.progress = progress;
        readings = problem.readings();
        toFit = readings.toFit();
        centre = problem.model().startingGuess();
        current = problem.model().solve(centre, progress);
    }

    Readings readings() {
        return readings;
    }

    Solution current() {
        return current;
    }

    /** The root mean square residual in K after each step so far. */
    double[] misfits() {
        return misfits.stream().mapToDouble(Double::doubleValue).toArray();
    }

    Bounds bounds() {
        return new Bounds(current.model().blocks(), centre);
    }

    /** The linear problem at the current iterate. */
    Linearisation linearisation() {
        if (!linearIsCurrent) {
            if (linear == null || !current.model().isLinear()) {
                linear = null; // a long record's matrices should not be held twice
                linear = new Linearisation(
                        ((Reducible) current.model()).reduce(current, progress),
                        readings.times(),
                        current.model().blocks().size(),
                        toFit,
                        progress);
            }
            double[] data = linear.respond(offsets());
            double[] predicted = current.readings();
            Arrays.setAll(data, i -> data[i] + toFit[i] - predicted[i]);
            linear = linear.withData(data);
            linearIsCurrent = true;
        }
        return linear;
    }

    /** The current parameters less the starting guess. */
    double[] offsets() {
        double[] offsets = current.parameters().clone();
        Arrays.setAll(offsets, i -> offsets[i] - centre[i]);
        return offsets;
    }

    /** Moves to a mesh and time steps whose error at the sensors is below the tolerance, in K. */
    void refine(double tolerance) {
        Solution refined = current.refined(tolerance, progress);
        if (refined.model() != current.model()) {
            current = refined;
            linear = null;
            linearIsCurrent = false;
        }
    }

    /**
     * Steps until the full model confirms what the linear one predicted for the step.
     *
     * @param solver the solution of a linear problem, counted from the starting guess
     * @param noise of each sensor, asked for after each solution
     * @param tolerance the surprise that may remain, as a root mean square in units of the noise
     */
    StopReason converge(Function<Linearisation, double[]> solver, Supplier<double[]> noise, double tolerance) {
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] step = bounds().clamp(solver.apply(linearisation()));
            double[] from = offsets();
            Arrays.setAll(step, i -> step[i] - from[i]);
            if (!Arrays.stream(step).allMatch(Double::isFinite)) {
                throw new SolverException("The smoother broke down on this record. Check that the sensors can feel the "
                        + "unknown, and state their noise if the record has none.");
            }
            double surprise = take(step, noise.get());
            if (Double.isNaN(surprise)) {
                return StopReason.STALLED;
            }
            if (surprise <= tolerance * tolerance) {
                return StopReason.CONVERGED;
            }
        }
        return StopReason.ITERATION_LIMIT;
    }

    /** Returns the mean square surprise; infinite if only a part of the step was taken, and NaN if none. */
    private double take(double[] step, double[] noise) {
        double[] before = current.readings();
        double[] response = linear.respond(step);
        double misfit = meanSquare(toFit, before, noise);
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            double[] expected = plus(before, share, response);
            Solution trial;
            try {
                trial = current.model().solve(within(plus(current.parameters(), share, step)), progress);
            } catch (SolverException tooFar) {
                continue;
            }
            // A smoother prior than the last one may rightly raise the misfit, but only as far as was expected.
            double surprise = meanSquare(expected, trial.readings(), noise);
            if (surprise < 1 || meanSquare(toFit, trial.readings(), noise) < misfit) {
                accept(trial);
                return halvings == 0 ? surprise : Double.POSITIVE_INFINITY;
            }
        }
        return Double.NaN;
    }

    private void accept(Solution trial) {
        current = trial;
        linearIsCurrent = false;
        double[] kelvin = new double[readings.sensors().size()];
        Arrays.fill(kelvin, 1);
        misfits.add(Math.sqrt(meanSquare(toFit, trial.readings(), kelvin)));
        progress.iterate(trial.model().outputs().getFirst().history(readings.times(), Band.none(trial.output(0))));
    }

    /** Undoes the rounding that could put a parameter a hair beyond its bound. */
    private double[] within(double[] parameters) {
        for (ParameterBlock block : current.model().blocks()) {
            for (int i = block.offset(); i < block.offset() + block.size(); i++) {
                parameters[i] = block.unknown().clamp(parameters[i]);
            }
        }
        return parameters;
    }

    /** Over the readings that are fitted. */
    private double meanSquare(double[] one, double[] other, double[] noise) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < toFit.length; i++) {
            if (!Double.isNaN(toFit[i])) {
                double difference = (one[i] - other[i]) / noise[i / readings.times().length];
                sum += difference * difference;
                count++;
            }
        }
        return sum / count;
    }

    private static double[] plus(double[] base, double share, double[] change) {
        double[] sum = new double[base.length];
        Arrays.setAll(sum, i -> base[i] + share * change[i]);
        return sum;
    }
}
