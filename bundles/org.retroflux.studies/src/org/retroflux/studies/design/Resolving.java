package org.retroflux.studies.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Points;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The shortest pulse and the finest spot that readings resolve, where and when the guess peaks. A bell as high as that
 * peak counts as resolved if its readings differ clearly from those of one that is twice as wide and holds as much.
 */
final class Resolving {
    /** In standard deviations of the noise, over all readings together. */
    private static final double CLEARLY = 3;

    private final Solution about;
    private final ParameterBlock block;
    private final double[] times;
    private final List<Sensor> sensors;
    private final double[] counted;
    private final double[] change;
    private final int peak;
    private final Progress progress;

    /** The solution is that for the guess; the noise is in the unit of the readings. */
    Resolving(Solution about, ParameterBlock block, Readings readings, double noise, Progress progress) {
        this.about = about;
        this.block = block;
        this.progress = progress;
        times = readings.times();
        sensors = readings.sensors();
        counted = readings.sensors().stream()
                .mapToDouble(sensor -> sensor.isCheckOnly() ? 0 : 1 / noise)
                .toArray();
        double[] own = Arrays.copyOfRange(about.parameters(), block.offset(), block.offset() + block.size());
        // A temperature counts from its first value, and all else from 0.
        double level = block.unknown().unit().equals("°C") ? own[0] : 0;
        change = Arrays.stream(own).map(value -> value - level).toArray();
        double highest = Arrays.stream(change).map(Math::abs).max().orElseThrow();
        int[] peaks = IntStream.range(0, change.length)
                .filter(i -> Math.abs(change[i]) >= 0.99 * highest)
                .toArray();
        peak = peaks[peaks.length / 2];
    }

    /** The width at half height in s; at least two steps, and NaN if not even the whole record is enough. */
    double shortestPulse() {
        if (times.length < 3) {
            return Double.NaN;
        }
        int width = block.width();
        int when = peak / width;
        double span = times[times.length - 1] - times[0];
        return least(2 * span / (times.length - 1), span, size -> {
            double[] pulse = contrast(
                    IntStream.range(0, times.length)
                            .mapToDouble(k -> times[k] - times[when])
                            .toArray(),
                    size);
            return i -> pulse[i / width] * change[when * width + i % width];
        });
    }

    /** The same in m, at least two elements and the way to the second nearest sensor; NaN also for an unknown that is uniform. */
    double finestDetail() {
        Points nodes = block.nodes();
        if (nodes.size() < 3) {
            return Double.NaN;
        }
        int where = peak % nodes.size();
        double[] distances = IntStream.range(0, nodes.size())
                .mapToDouble(node -> nodes.distance(where, node))
                .toArray();
        double[] sorted = Arrays.stream(distances).sorted().toArray();
        double apart = sensors.stream()
                .filter(sensor -> !sensor.isCheckOnly())
                .map(Bodies::point)
                .mapToDouble(point -> Math.sqrt(IntStream.range(0, 3)
                        .mapToDouble(axis -> Math.pow(point[axis] - nodes.get(where, axis), 2))
                        .sum()))
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        return least(Math.max(2 * sorted[1], apart), sorted[sorted.length - 1], size -> {
            double[] spot = contrast(distances, size);
            return i -> spot[i % spot.length] * change[i - i % spot.length + where];
        });
    }

    /** A bell of height 1, less one that is twice as wide and has the same sum. */
    private static double[] contrast(double[] distances, double width) {
        double[] narrow = Arrays.stream(distances)
                .map(d -> Math.pow(2, -Math.pow(2 * d / width, 2)))
                .toArray();
        double[] wide = Arrays.stream(distances)
                .map(d -> Math.pow(2, -Math.pow(d / width, 2)))
                .toArray();
        return Vectors.plus(
                narrow, -Arrays.stream(narrow).sum() / Arrays.stream(wide).sum(), wide);
    }

    private double least(double smallest, double largest, DoubleFunction<IntToDoubleFunction> pattern) {
        double high = smallest;
        while (high <= largest && !isSeen(pattern.apply(high))) {
            high *= 2;
        }
        if (high > largest) {
            return Double.NaN;
        }
        double low = high / 2;
        while (high > smallest && high > 1.1 * low) {
            double middle = Math.sqrt(low * high);
            if (isSeen(pattern.apply(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean isSeen(IntToDoubleFunction pattern) {
        progress.checkCancelled();
        double[] step = new double[about.parameters().length];
        IntStream.range(0, block.size()).forEach(i -> step[block.offset() + i] = pattern.applyAsDouble(i));
        double[] response = about.tangent(step);
        Arrays.setAll(response, i -> response[i] * counted[i / times.length]);
        return Vectors.dot(response, response) >= CLEARLY * CLEARLY;
    }
}
