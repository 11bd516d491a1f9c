package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;

/**
 * The current iterate, and the damped Gauss–Newton steps that improve it. Residuals come from the full model and only
 * derivatives from the reduced one.
 */
final class Descent {
    private static final int MAX_STEPS = 25;
    private static final int MAX_HALVINGS = 8;

    /** The most that the logarithm of a positive unknown may change in one step. */
    private static final double LONGEST_STEP = 1.5;

    private final Readings readings;
    private final double[] toFit;
    private final List<Sought> sought;
    private final Progress progress;
    private final List<Double> misfits = new ArrayList<>();
    private final double[] resting;
    private double[] noise;
    private Solution current;
    private Linearised linear;
    private boolean linearIsCurrent;

    /** The noise of each sensor weighs the readings until a prior brings its own. */
    Descent(InverseProblem problem, double[] noise, Progress progress) {
        this.noise = noise;
        this.progress = progress;
        readings = problem.readings();
        toFit = readings.toFit();
        sought = Sought.allOf(problem.model());
        current = problem.model().solve(problem.model().startingGuess(), progress);
        resting = current.readings();
    }

    Solution current() {
        return current;
    }

    List<Sought> sought() {
        return sought;
    }

    /** The root mean square residual after each step so far, in K. */
    double[] misfits() {
        return misfits.stream().mapToDouble(Double::doubleValue).toArray();
    }

    boolean isLinear() {
        return current.model().isLinear() && sought.stream().noneMatch(Sought::isLogarithmic);
    }

    Linearised linearised() {
        if (!linearIsCurrent) {
            boolean keep = linear != null && isLinear();
            Response response = keep ? linear.response() : new Response(current, sought, readings, progress);
            double[] data = response.readings(variables());
            Rows.add(1, toFit, data);
            Rows.add(-1, current.readings(), data);
            linear = new Linearised(
                    response, keep ? linear.visible() : Visible.allOf(sought, response, noise), readings.times(), data);
            linearIsCurrent = true;
        }
        return linear;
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
     * Steps until the full model confirms what the linear one predicted for a whole step.
     *
     * @param tolerance the surprise that may remain, as a root mean square in units of the noise
     */
    StopReason converge(SurfacePrior prior, double tolerance) {
        noise = prior.noise();
        for (int step = 0; step < MAX_STEPS; step++) {
            // A new prior moves the unknowns far where the sensors hardly see them, and the next steps mend the fit.
            double toBeat = distance(toFit, step == 0 ? resting : current.readings());
            double surprise = stepToward(new PatternModel(linearised(), prior).mean(), toBeat);
            if (Double.isNaN(surprise)) {
                return StopReason.STALLED;
            }
            if (surprise <= tolerance) {
                return StopReason.CONVERGED;
            }
        }
        return StopReason.ITERATION_LIMIT;
    }

    /** Returns the surprise; infinite if only a part of the step was taken, and NaN if none. */
    private double stepToward(double[][] step, double misfitToBeat) {
        double[][] from = variables();
        double share = 1;
        for (int k = 0; k < step.length; k++) {
            Rows.add(-1, from[k], step[k]);
            for (Sought one : sought) {
                double longest = Arrays.stream(step[k], one.column(), one.column() + one.width())
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
                if (!Double.isFinite(longest)) {
                    throw new SolverException(
                            "The smoother broke down on this record. Check that the sensors can feel the unknown, and state their noise if the record has none.");
                }
                share = one.isLogarithmic() ? Math.min(share, LONGEST_STEP / longest) : share;
            }
        }
        double[] response = linear.response().readings(step);
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++, share /= 2) {
            Solution trial;
            try {
                trial = current.model().solve(parameters(from, share, step), progress);
            } catch (SolverException tooFar) {
                continue;
            }
            double[] expected = current.readings().clone();
            Rows.add(share, response, expected);
            // A smoother prior than the last one may rightly raise the misfit, but only as far as was expected.
            double surprise = distance(expected, trial.readings());
            if (surprise < 1 || distance(toFit, trial.readings()) < misfitToBeat) {
                current = trial;
                linearIsCurrent = false;
                misfits.add(distance(toFit, trial.readings(), sensor -> 1));
                progress.iterate(
                        trial.model().outputs().getFirst().dataset(readings.times(), Band.none(trial.output(0))));
                return share == 1 ? surprise : Double.POSITIVE_INFINITY;
            }
        }
        return Double.NaN;
    }

    private double[][] variables() {
        return IntStream.range(0, readings.times().length)
                .mapToObj(k -> sought.stream()
                        .flatMapToDouble(one -> IntStream.range(0, one.width())
                                .mapToDouble(node -> one.variable(current.parameters()[one.parameter(k, node)])))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[] parameters(double[][] from, double share, double[][] step) {
        double[] parameters = new double[current.parameters().length];
        for (Sought one : sought) {
            for (int k = 0; k < from.length; k++) {
                for (int node = 0; node < one.width(); node++) {
                    parameters[one.parameter(k, node)] =
                            one.value(from[k][one.column() + node] + share * step[k][one.column() + node]);
                }
            }
        }
        return parameters;
    }

    /** The root mean square difference over the readings that are fitted, in units of the noise. */
    private double distance(double[] one, double[] other) {
        return distance(one, other, sensor -> noise[sensor]);
    }

    private double distance(double[] one, double[] other, IntToDoubleFunction unit) {
        return Math.sqrt(IntStream.range(0, toFit.length)
                .filter(i -> !Double.isNaN(toFit[i]))
                .mapToDouble(i -> Math.pow((one[i] - other[i]) / unit.applyAsDouble(i / readings.times().length), 2))
                .average()
                .orElseThrow());
    }
}
