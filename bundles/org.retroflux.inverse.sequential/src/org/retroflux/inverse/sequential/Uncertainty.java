package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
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
    private int echoes;

    Uncertainty(Sweep sweep, Targets targets, Progress progress) {
        Solution solution = sweep.solution();
        outputs = solution.model().outputs();
        this.targets = targets;
        futureSteps = sweep.futureSteps();
        count = targets.times().length;
        Marching model = (Marching) solution.model();
        estimates = new double[model.outputs().size()][];
        Arrays.setAll(estimates, solution::output);
        noise = new double[estimates.length][count];
        sweep.echoHistories().forEach(histories -> addEcho(model.solve(histories, progress)));
        reproduced = new Sweep(model, targets.replacedBy(solution.readings()), futureSteps, 0, progress).solution();
        blindness = blindness();
    }

    /** How many echoes a sweep should carry. */
    static int echoes(Targets targets, int futureSteps) {
        return (int) Math.clamp(ECHO_EFFORT / futureSteps / targets.readTimes(), FEWEST_ECHOES, MOST_ECHOES);
    }

    private void addEcho(Solution echo) {
        echoes++;
        for (int output = 0; output < estimates.length; output++) {
            double[] values = echo.output(output);
            for (int k = 0; k < count; k++) {
                noise[output][k] += Math.pow((values[k] - estimates[output][k]) / Echo.STRENGTH, 2);
            }
        }
    }

    /** For each time, how many intervals its value was carried from where it was fitted: in gaps, and at the end. */
    private int[] blindness() {
        int[] intervals = new int[count];
        int last = targets.readTimes() - futureSteps;
        for (int n = 0; n <= last; n++) {
            int start = n == 0 ? 0 : targets.readTime(n - 1);
            Arrays.fill(intervals, start + 1, targets.readTime(n), (targets.readTime(n) - start) / 2);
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
            datasets.add(output.history(targets.times(), band));
        }
        return datasets;
    }

    private double[] deviations(int output) {
        double[] estimate = estimates[output];
        double[] again = reproduced.output(output);
        int reach = futureSteps * NOISE_SAMPLES / (2 * echoes);
        double[] deviations = new double[count];
        for (int k = 0; k < count; k++) {
            int lag = Math.min(blindness[k], count / 2);
            double variance = meanAround(k, reach, i -> noise[output][i] / echoes)
                    + meanAround(k, futureSteps, i -> Math.pow(again[i] - estimate[i], 2));
            if (lag > 0) {
                variance += meanAround(
                        k,
                        5 * (lag + futureSteps),
                        i -> i < lag ? Double.NaN : Math.pow(estimate[i] - estimate[i - lag], 2));
            }
            deviations[k] = Math.sqrt(variance);
        }
        return deviations;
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
