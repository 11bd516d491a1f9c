package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Solution;

/**
 * What a unit pulse of each shape, lasting one step, does to the channels of a linear model: its sensors, and then each
 * value of its outputs. Step j runs from time j to j + 1. A <i>staircase</i> holds the height of shape h in step j at
 * {@code j * shapes + h}.
 */
final class Influence {
    /** Indexed by shape, step, and channel × later time. A model that is time-invariant has only the first step. */
    private final double[][][] pulses;

    private final int steps;

    private Influence(double[][][] pulses, int steps) {
        this.pulses = pulses;
        this.steps = steps;
    }

    /**
     * By Duhamel's principle, from one step response for each shape.
     *
     * @param heights of the steps to try, which are large enough not to drown in the rounding of the resting state
     */
    static Influence ofSteps(Solution rest, List<Shape> shapes, double[] heights, int steps, Progress progress) {
        double[] resting = channels(rest, steps);
        double[][][] pulses = new double[shapes.size()][1][];
        for (int h = 0; h < shapes.size(); h++) {
            progress.report("Finding the step responses", 0.2 + 0.2 * h / shapes.size());
            double height = heights[h];
            double[] parameters = rest.parameters().clone();
            shapes.get(h).addTo(parameters, k -> height);
            double[] response = channels(rest.model().solve(parameters, progress), steps);
            Arrays.setAll(response, i -> (response[i] - resting[i]) / height);
            pulses[h][0] = IntStream.range(0, response.length)
                    .mapToDouble(i -> response[i] - (i % steps == 0 ? 0 : response[i - 1]))
                    .toArray();
        }
        return new Influence(pulses, steps);
    }

    /** The history of every channel, without the first time. */
    private static double[] channels(Solution solution, int steps) {
        double[] readings = solution.readings();
        var outputs = IntStream.range(0, solution.model().outputs().size())
                .boxed()
                .flatMapToDouble(index -> {
                    double[] values = solution.output(index);
                    int width = solution.model().outputs().get(index).width();
                    return IntStream.range(0, width * steps)
                            .mapToDouble(i -> values[(i % steps + 1) * width + i / steps]);
                });
        return DoubleStream.concat(
                        IntStream.range(0, readings.length)
                                .filter(i -> i % (steps + 1) > 0)
                                .mapToDouble(i -> readings[i]),
                        outputs)
                .toArray();
    }

    /** Pulse by pulse, for a model that changes with time or has uneven steps. Its unknowns are its shapes. */
    static Influence ofPulses(
            Marching model, double[] resting, double[] heights, int sensors, int steps, Progress progress) {
        Marching.State[] rest = new Marching.State[steps + 1];
        rest[0] = model.start(resting);
        for (int k = 0; k < steps; k++) {
            rest[k + 1] = rest[k].advance(resting, resting);
        }
        int channels = sensors + model.outputs().size();
        double[][] level = new double[steps][];
        Arrays.setAll(level, k -> channels(rest[k + 1], sensors, channels));
        double[][][] pulses = new double[resting.length][steps][];
        for (int j = 0; j < steps; j++) {
            progress.report("Finding the response to each step", 0.2 + 0.2 * j / steps);
            for (int h = 0; h < resting.length; h++) {
                double[] raised = resting.clone();
                raised[h] += heights[h];
                pulses[h][j] = new double[channels * (steps - j)];
                Marching.State state = rest[j];
                for (int k = j; k < steps; k++) {
                    progress.checkCancelled();
                    state = k == j ? state.advance(raised, raised) : state.advance(resting, resting);
                    double[] values = channels(state, sensors, channels);
                    for (int c = 0; c < channels; c++) {
                        pulses[h][j][c * (steps - j) + k - j] = (values[c] - level[k][c]) / heights[h];
                    }
                }
            }
        }
        return new Influence(pulses, steps);
    }

    private static double[] channels(Marching.State state, int sensors, int channels) {
        double[] values = new double[channels];
        Arrays.setAll(values, c -> c < sensors ? state.reading(c) : state.output(c - sensors));
        return values;
    }

    int shapes() {
        return pulses.length;
    }

    int steps() {
        return steps;
    }

    /** What a pulse of a shape in step j adds to a channel at the end of step i. */
    double at(int channel, int i, int j, int shape) {
        int stored = pulses[shape].length == 1 ? 0 : j;
        return i < j ? 0 : pulses[shape][stored][channel * (steps - stored) + i - j];
    }

    /** Adds the effect of a pulse to a channel's values at the ends of all steps. */
    void add(int channel, int j, int shape, double height, double[] history) {
        int stored = pulses[shape].length == 1 ? 0 : j;
        double[] pulse = pulses[shape][stored];
        int start = channel * (steps - stored) - j;
        for (int i = j; i < steps; i++) {
            history[i] += height * pulse[start + i];
        }
    }

    /** The effect of a staircase on a channel at the ends of all steps. */
    double[] response(int channel, double[] staircase) {
        double[] history = new double[steps];
        for (int i = 0; i < staircase.length; i++) {
            add(channel, i / shapes(), i % shapes(), staircase[i], history);
        }
        return history;
    }
}
