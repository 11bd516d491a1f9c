package org.retroflux.inverse.smoothing.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;

/**
 * What the sensors and the outputs would show if the unknowns kept their starting guess. Under constant loads that only
 * gets smoother, so the full model gives it on steps that keep doubling, and cubics fill in between.
 */
final class Baseline {
    private static final int STEPS_TO_DOUBLING = 16;
    private static final int FIRST_DOUBLINGS = 6;
    private static final int FURTHER_DOUBLINGS = 4;
    private static final int CUBIC = 4;

    /** A body is at rest if its readings change by less than this share of the tolerance. */
    private static final double AT_REST = 0.01;

    private final Problem problem;
    private final double step;
    private final double tolerance;
    private final Progress progress;
    private final boolean atRest;
    private int doublings;

    /** The times in steps, and for each the readings and then the values of the outputs. */
    private double[] ticks = {0};

    private double[][] values;

    /**
     * Sets out from a run at the starting guess that is long enough to show whether the body is at rest.
     *
     * @param step in s
     * @param tolerance the discretisation error to leave, in K
     */
    Baseline(Problem problem, Solution resting, double step, double tolerance, Progress progress) {
        this.problem = problem;
        this.step = step;
        this.tolerance = tolerance;
        this.progress = progress;
        int sensors = problem.readings().sensors().size();
        values = byTime(resting);
        atRest = Arrays.stream(values)
                .allMatch(now -> IntStream.range(0, sensors)
                        .allMatch(s -> Math.abs(now[s] - values[0][s]) < AT_REST * tolerance));
    }

    /** The readings and then the values of the outputs, so many steps after the start. Not to be changed. */
    double[] at(long tick) {
        if (atRest) {
            return values[0];
        }
        while (tick >= ticks[ticks.length - 1]) {
            extend();
        }
        int found = Arrays.binarySearch(ticks, tick);
        if (found >= 0) {
            return values[found];
        }
        int first = Math.min(-found - 1 - CUBIC / 2, ticks.length - CUBIC);
        double[] sum = new double[values[0].length];
        for (int i = first; i < first + CUBIC; i++) {
            double weight = 1;
            for (int j = first; j < first + CUBIC; j++) {
                weight *= i == j ? 1 : (tick - ticks[j]) / (ticks[i] - ticks[j]);
            }
            for (int value = 0; value < sum.length; value++) {
                sum[value] += weight * values[i][value];
            }
        }
        return sum;
    }

    private void extend() {
        doublings = doublings == 0 ? FIRST_DOUBLINGS : doublings + FURTHER_DOUBLINGS;
        ticks = new double[(doublings + 1) * STEPS_TO_DOUBLING + 1];
        for (int k = 1; k < ticks.length; k++) {
            ticks[k] = ticks[k - 1] + Math.scalb(1.0, Math.max((k - 1) / STEPS_TO_DOUBLING - 1, 0));
        }
        double start = problem.readings().times()[0];
        ForwardModel model = EndlessBody.modelAt(
                problem, Arrays.stream(ticks).map(tick -> start + tick * step).toArray());
        values = byTime(model.solve(model.startingGuess(), progress).refined(tolerance, progress));
    }

    private double[][] byTime(Solution solution) {
        double[] readings = solution.readings();
        int sensors = problem.readings().sensors().size();
        int times = readings.length / sensors;
        List<double[]> outputs = IntStream.range(0, solution.model().outputs().size())
                .mapToObj(solution::output)
                .toList();
        return IntStream.range(0, times)
                .mapToObj(k -> DoubleStream.concat(
                                IntStream.range(0, sensors).mapToDouble(s -> readings[s * times + k]),
                                outputs.stream()
                                        .flatMapToDouble(all -> Arrays.stream(
                                                all, k * (all.length / times), (k + 1) * (all.length / times))))
                        .toArray())
                .toArray(double[][]::new);
    }
}
