package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.forward.StateSpace;

/**
 * A shorter linear problem to tune priors on: a stretch of a long record, with its readings averaged in groups. What the
 * current iterate explains is carried over exactly, and only its small residuals are averaged. Priors are defined in
 * continuous time, so one that is tuned here holds for the whole record.
 */
final class Excerpt {
    private final Linearisation whole;
    private final int first;
    private final int stride;
    private final Linearisation linear;

    /**
     * Takes the times first, first + stride, … up to {@code last}.
     *
     * @param histories the current iterate
     */
    Excerpt(Linearisation whole, double[] histories, int first, int last, int stride) {
        this.whole = whole;
        this.first = first;
        this.stride = stride;
        int length = whole.times().length;
        if (stride == 1 && last - first == length - 1) {
            linear = whole;
            return;
        }
        int[] kept = IntStream.rangeClosed(0, (last - first) / stride)
                .map(i -> first + i * stride)
                .toArray();
        double[] times = Arrays.stream(kept).mapToDouble(k -> whole.times()[k]).toArray();
        double[] keptHistories = IntStream.range(0, whole.unknowns())
                .flatMap(j -> Arrays.stream(kept).map(k -> j * length + k))
                .mapToDouble(i -> histories[i])
                .toArray();
        Linearisation empty = new Linearisation(
                new Strided(whole.space(), kept, steps(kept)),
                times,
                whole.unknowns(),
                new double[whole.sensors() * kept.length],
                whole.progress());
        double[] data = empty.respond(keptHistories);
        double[] explained = whole.respond(histories);
        Arrays.setAll(data, i -> data[i] + residual(explained, i / kept.length * length, kept[i % kept.length]));
        linear = empty.withData(data);
    }

    Linearisation linear() {
        return linear;
    }

    /** The noise of a group's mean, given that of a reading. */
    double[] noiseOfGroup(double[] noise) {
        return Arrays.stream(noise).map(one -> one / Math.sqrt(stride)).toArray();
    }

    /** A better noise for a posterior's prior. A record long enough to be cut has shown its noise to the pilot. */
    double[] noise(Pilot pilot, Posterior posterior) {
        return linear == whole
                ? pilot.noise().update(posterior)
                : posterior.prior().noise();
    }

    /** A prior of this excerpt for the whole record; beyond the excerpt, an intensity keeps its end value. */
    Prior extend(Prior prior) {
        int steps = whole.times().length - 1;
        return prior.resampled(intensity -> IntStream.range(0, steps)
                        .mapToDouble(k -> intensity[Math.clamp((k - first) / stride, 0, intensity.length - 1)])
                        .toArray())
                .withNoise(Arrays.stream(prior.noise())
                        .map(group -> group * Math.sqrt(stride))
                        .toArray());
    }

    /** The sum over a group, scaled so that its noise is that of a full group's mean however many readings it has. */
    private double residual(double[] explained, int sensorStart, int centre) {
        double sum = 0;
        int count = 0;
        int from = centre - stride / 2;
        for (int k = Math.max(from, 0); k < Math.min(from + stride, whole.times().length); k++) {
            double residual = whole.data()[sensorStart + k] - explained[sensorStart + k];
            if (!Double.isNaN(residual)) {
                sum += residual;
                count++;
            }
        }
        return sum / Math.sqrt((double) count * stride);
    }

    private List<double[]> steps(int[] kept) {
        List<double[]> steps = new ArrayList<>();
        for (int i = 0; i + 1 < kept.length; i++) {
            int start = kept[i];
            boolean alike = i > 0
                    && IntStream.range(start, start + stride)
                            .allMatch(
                                    k -> whole.space().step(k) == whole.space().step(k - stride));
            steps.add(alike ? steps.getLast() : stride == 1 ? whole.space().step(start) : compose(start));
        }
        return steps;
    }

    /** The matrix [A B E] of {@code stride} steps in a row, for unknowns that are linear over them all. */
    private double[] compose(int start) {
        int order = whole.space().order();
        int unknowns = whole.unknowns();
        int width = order + 2 * unknowns;
        double[] times = whole.times();
        double span = times[start + stride] - times[start];
        double[] total = new double[order * width];
        IntStream.range(0, order).forEach(i -> total[i * width + i] = 1);
        for (int k = start; k < start + stride; k++) {
            double[] step = whole.space().step(k);
            double[] before = total.clone();
            double from = (times[k] - times[start]) / span;
            double to = (times[k + 1] - times[start]) / span;
            Arrays.fill(total, 0);
            for (int row = 0; row < order * width; row += width) {
                for (int i = 0; i < order; i++) {
                    for (int column = 0; column < width; column++) {
                        total[row + column] += step[row + i] * before[i * width + column];
                    }
                }
                for (int j = row + order; j < row + order + unknowns; j++) {
                    total[j] += step[j] * (1 - from) + step[j + unknowns] * (1 - to);
                    total[j + unknowns] += step[j] * from + step[j + unknowns] * to;
                }
            }
        }
        return total;
    }

    private record Strided(StateSpace whole, int[] kept, List<double[]> steps) implements StateSpace {
        @Override
        public int order() {
            return whole.order();
        }

        @Override
        public double[] step(int k) {
            return steps.get(k);
        }

        @Override
        public void sensorRow(int k, int sensor, double[] row) {
            whole.sensorRow(kept[k], sensor, row);
        }

        @Override
        public void outputRow(int k, int output, double[] row) {
            whole.outputRow(kept[k], output, row);
        }
    }
}
