package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;

/** One pass of local regularisation through the record, ready to be applied to any data. */
final class Sweep {
    /** No true load is this many times the one that would move the readings as much within a single step. */
    private static final double ABSURD = 100;

    private final StepSystem system;
    private final double[][] noise;
    private final Damping damping;
    private final int[] sensors;
    private final List<Window> windows = new ArrayList<>();

    /**
     * How far each step looks ahead, in readings after its own.
     *
     * @param first at the start of the record
     * @param last at its end; it changes evenly between
     * @param degree of the polynomial that is fitted
     */
    record LookAhead(int first, int last, int degree) {}

    /**
     * Prepares the windows. A gap in the readings lengthens those that reach into it.
     *
     * @param noise of each sensor at the end of each step; NaN where there is no reading
     */
    Sweep(StepSystem system, double[][] noise, LookAhead ahead, Damping damping, Progress progress) {
        this.system = system;
        this.noise = noise;
        this.damping = damping;
        sensors = system.targets().inUse();
        int[] read = IntStream.range(0, system.steps())
                .filter(i -> Arrays.stream(noise).anyMatch(sensor -> !Double.isNaN(sensor[i])))
                .toArray();
        int next = 0;
        for (int step = 0; step < system.steps() && next < read.length; step++) {
            progress.checkCancelled();
            long length = Math.round(ahead.first() + (ahead.last() - ahead.first()) * (double) step / system.steps());
            if (next + length >= read.length && step > 0) {
                break;
            }
            windows.add(new Window(
                    system, noise, step, read[(int) Math.min(next + length, read.length - 1)], ahead.degree()));
            next += read[next] == step ? 1 : 0;
        }
    }

    /** The number of steps that have a whole look-ahead. The later ones repeat the last of these. */
    int reach() {
        return windows.size();
    }

    /** The staircase for data laid out like {@link StepSystem#data}. */
    double[] apply(double[][] data) {
        int shapes = system.shapes().size();
        double[][] left = Arrays.stream(data).map(double[]::clone).toArray(double[][]::new);
        double[] heights = new double[system.size()];
        double[] found = new double[shapes];
        for (int step = 0; step < system.steps(); step++) {
            if (step < reach()) {
                Window window = windows.get(step);
                double[] solved = window.solve(window.pick(left), damping.at(window, heights, step));
                found = solved.length > 0 ? solved : found;
            }
            for (int h = 0; h < shapes; h++) {
                double height = system.clamp(h, found[h]);
                heights[step * shapes + h] = height;
                for (int sensor : sensors) {
                    system.influence().add(sensor, step, h, -height, left[sensor]);
                }
            }
        }
        return heights;
    }

    boolean hasDiverged(double[] heights) {
        int shapes = system.shapes().size();
        return !IntStream.range(0, heights.length)
                .allMatch(i -> Math.abs(heights[i]) <= ABSURD * system.steps() * system.heights()[i % shapes]);
    }

    /** The readings that a staircase would give. */
    double[][] readings(double[] heights) {
        double[][] readings = new double[noise.length][system.steps()];
        Arrays.stream(sensors)
                .forEach(sensor -> readings[sensor] = system.influence().response(sensor, heights));
        return readings;
    }

    /** What this sweep would be off by, if a staircase with these readings were the truth: its noise and its bias. */
    double[] error(double[] heights, double[][] readings, Random random) {
        double[][] noisy = new double[noise.length][system.steps()];
        for (int sensor : sensors) {
            Arrays.setAll(noisy[sensor], i -> readings[sensor][i] + noise[sensor][i] * random.nextGaussian());
        }
        double[] error = apply(noisy);
        Arrays.setAll(error, i -> error[i] - heights[i]);
        return error;
    }

    /** The root mean square of a staircase within reach, in units of the heights that matter. */
    double size(double[] heights) {
        int shapes = system.shapes().size();
        return Math.sqrt(IntStream.range(0, reach() * shapes)
                .mapToDouble(i -> Math.pow(heights[i] / system.heights()[i % shapes], 2))
                .average()
                .orElseThrow());
    }
}
