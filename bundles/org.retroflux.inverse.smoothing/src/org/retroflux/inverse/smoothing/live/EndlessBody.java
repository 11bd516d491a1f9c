package org.retroflux.inverse.smoothing.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.run.Retroflux;
import org.retroflux.inverse.smoothing.tuned.TunedPrior;
import org.retroflux.model.Sensor;

/**
 * A time-invariant body's reduced state, with one step repeated without end. A reduction holds only for the time scales
 * of its problem, so this one is made on even times with one very long step among them. The estimate that tests the mesh
 * begins after that step, which therefore needs no dividing.
 */
final class EndlessBody implements StateSpace {
    /** The length of the long step, in even ones. */
    private static final double LONG = 1e4;

    /** The index of the time at which it ends. */
    private static final int AFTER_LONG = 3;

    /** More than half of the steps must be even, for a model takes the median as its usual one. */
    private static final int FEWEST_TIMES = 16;

    private static final int MOST_TIMES = 4000;

    private final Readings even;
    private final Solution resting;
    private final Solution about;
    private final StateSpace space;

    /**
     * Reduces the body, on a mesh that is fine enough for the estimate that the prior was tuned with.
     *
     * @param tunedAt the times of that estimate
     * @param step in s
     */
    EndlessBody(Problem problem, double step, TunedPrior prior, double[] tunedAt, Progress progress) {
        double span = tunedAt[tunedAt.length - 1] - tunedAt[0];
        int count = Math.clamp(Math.round(span / step) + 1, FEWEST_TIMES, MOST_TIMES);
        double start = problem.readings().times()[0];
        double[] times = new double[AFTER_LONG + count];
        Arrays.setAll(times, k -> start + (k < AFTER_LONG ? k : k + LONG) * step);
        even = unread(
                problem,
                IntStream.range(0, count).mapToDouble(k -> start + k * step).toArray());
        ForwardModel model = modelAt(problem, times);
        double[] parameters = model.startingGuess().clone();
        resting = model.solve(model.startingGuess(), progress);
        for (int b = 0; b < model.blocks().size(); b++) {
            ParameterBlock to = model.blocks().get(b);
            ParameterBlock from = prior.estimate().model().blocks().get(b);
            for (int k = 1, source = 0; k < count; k++) {
                while (source + 1 < tunedAt.length && tunedAt[source] - tunedAt[0] < (k - 0.5) * step) {
                    source++;
                }
                System.arraycopy(
                        prior.estimate().parameters(),
                        from.offset() + source * from.width(),
                        parameters,
                        to.offset() + (AFTER_LONG + k) * to.width(),
                        to.width());
            }
        }
        about = model.solve(parameters, progress).refined(prior.tolerance(), progress);
        space = ((Reducible) about.model()).reduce(about, progress);
    }

    /** The model of the same case at other times. */
    static ForwardModel modelAt(Problem problem, double[] times) {
        return Retroflux.model(problem.withReadings(unread(problem, times)));
    }

    private static Readings unread(Problem problem, double[] times) {
        List<Sensor> sensors = problem.readings().sensors();
        return new Readings(sensors, times, new double[sensors.size() * times.length]);
    }

    /** The even times, with readings of zero. */
    Readings even() {
        return even;
    }

    /** The run at the starting guess, on all the times. */
    Solution resting() {
        return resting;
    }

    /** The run that was reduced. */
    Solution about() {
        return about;
    }

    @Override
    public int order() {
        return space.order();
    }

    /** An early step, since a model divides those most finely. */
    @Override
    public double[] step(int k) {
        return space.step(1);
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        space.sensorRow(Math.min(k, 1), sensor, row);
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        space.outputRow(Math.min(k, 1), output, row);
    }
}
