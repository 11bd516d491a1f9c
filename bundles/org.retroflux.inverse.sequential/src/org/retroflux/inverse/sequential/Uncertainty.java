package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;

/**
 * The bands of a sweep's outputs. Three variances add up: the noise that its {@linkplain Echo echoes} carried, the bias
 * that a second sweep shows on the estimate's own noise-free readings, and the drift of an output where no reading was
 * there to follow it.
 */
final class Uncertainty {
    private static final int MOST_ECHOES = 12;
    private static final int FEWEST_ECHOES = 2;

    /** The advances that all echoes together may take, unless that leaves too few of them. */
    private static final double ECHO_EFFORT = 2e5;

    /** About how much dearer an advance is in a body with unknowns along its faces. */
    private static final double MESH_COST = 200;

    /** The noise is averaged over about so many independent values, from the echoes and from neighbouring times. */
    private static final int NOISE_SAMPLES = 48;

    /** A mean over a longer stretch skips times, since neighbours say much the same. */
    private static final int MOST_TERMS = 64;

    private final List<Output> outputs;
    private final Targets targets;
    private final int futureSteps;
    private final int count;
    private final double[][] estimates;
    private final double[][] noise;
    private final Solution reproduced;
    private final int[] blindness;
    private final BitSet unfelt;
    private int echoes;

    Uncertainty(Sweep sweep, Progress progress) {
        Solution solution = sweep.solution();
        Setup setup = sweep.setup();
        outputs = setup.model().outputs();
        targets = setup.targets();
        futureSteps = sweep.rule().futureSteps();
        unfelt = sweep.blind();
        count = targets.times().length;
        estimates = new double[outputs.size()][];
        Arrays.setAll(estimates, solution::output);
        noise = Arrays.stream(estimates)
                .map(values -> new double[values.length])
                .toArray(double[][]::new);
        sweep.echoHistories().forEach(histories -> addEcho(setup.model().solve(histories, progress)));
        reproduced = Sweep.quick(setup.with(targets.replacedBy(solution.readings())), sweep.rule(), 0, progress)
                .solution();
        blindness = blindness();
    }

    /** How many echoes a sweep should carry. */
    static int echoes(Setup setup, Rule rule) {
        boolean overFaces = setup.model().blocks().stream().anyMatch(block -> block.width() > 1);
        double effort = overFaces ? ECHO_EFFORT / MESH_COST : ECHO_EFFORT;
        return (int) Math.clamp(
                effort * rule.stride() / rule.futureSteps() / setup.targets().readTimes(), FEWEST_ECHOES, MOST_ECHOES);
    }

    private void addEcho(Solution echo) {
        echoes++;
        for (int output = 0; output < estimates.length; output++) {
            double[] values = echo.output(output);
            for (int k = 0; k < values.length; k++) {
                noise[output][k] += Math.pow((values[k] - estimates[output][k]) / Echo.STRENGTH, 2);
            }
        }
    }

    /** For each time, how many intervals its value was carried from where it was fitted: in gaps, and at the end. */
    private int[] blindness() {
        int[] intervals = new int[count];
        int last = targets.readTimes() - futureSteps;
        int start = 0;
        for (int end : targets.measuredTimes()) {
            Arrays.fill(intervals, start + 1, end, (end - start) / 2);
            start = end;
        }
        for (int k = targets.readTime(last); k < count; k++) {
            intervals[k] = k - targets.readTime(last) + 1;
        }
        return intervals;
    }

    /** Whether noise alone would explain half the size of every unknown. */
    boolean isMostlyNoise() {
        return Arrays.stream(Proxies.of(outputs))
                .allMatch(
                        index -> 4 * Arrays.stream(noise[index]).sum() / echoes > WindowFit.squares(estimates[index]));
    }

    /** Each output of the same estimate on this or a finer model, with its band. */
    List<Dataset> around(Solution solution) {
        List<Dataset> datasets = new ArrayList<>();
        for (int index = 0; index < estimates.length; index++) {
            Output output = outputs.get(index);
            Band band = Band.gaussian(solution.output(index), deviations(index));
            if (output.block() >= 0) {
                UnknownQuantity unknown =
                        solution.model().blocks().get(output.block()).unknown();
                band = band.within(unknown.min(), unknown.max());
            }
            datasets.add(output.dataset(targets.times(), band));
        }
        return datasets;
    }

    /** NaN where no sensor felt the unknowns. */
    private double[] deviations(int output) {
        double[] again = reproduced.output(output);
        int width = outputs.get(output).width();
        double[] deviations = new double[count * width];
        Arrays.setAll(
                deviations,
                i -> unfelt.get(Math.min(i / width, count - 2))
                        ? Double.NaN
                        : Math.sqrt(variance(
                                i / width,
                                k -> estimates[output][k * width + i % width],
                                k -> again[k * width + i % width],
                                k -> noise[output][k * width + i % width] / echoes)));
        return deviations;
    }

    private double variance(
            int k, IntToDoubleFunction estimate, IntToDoubleFunction again, IntToDoubleFunction carried) {
        int lag = Math.min(blindness[k], count / 2);
        double variance = meanAround(k, futureSteps * NOISE_SAMPLES / (2 * echoes), carried)
                + meanAround(k, futureSteps, i -> Math.pow(again.applyAsDouble(i) - estimate.applyAsDouble(i), 2));
        if (lag > 0) {
            variance += meanAround(
                    k,
                    5 * (lag + futureSteps),
                    i -> i < lag
                            ? Double.NaN
                            : Math.pow(estimate.applyAsDouble(i) - estimate.applyAsDouble(i - lag), 2));
        }
        return variance;
    }

    /** The mean of the defined terms within so many times of k; 0 if there are none. */
    private double meanAround(int k, int reach, IntToDoubleFunction term) {
        int stride = 1 + 2 * reach / MOST_TERMS;
        double sum = 0;
        int terms = 0;
        for (int i = Math.max(k - reach, 0); i <= Math.min(k + reach, count - 1); i += stride) {
            double value = term.applyAsDouble(i);
            if (Double.isFinite(value)) {
                sum += value;
                terms++;
            }
        }
        return sum / Math.max(terms, 1);
    }
}
