package org.retroflux.inverse.smoothing.live;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.retroflux.inverse.smoothing.surface.Lags;

/**
 * Puts readings on even times. Between two that follow each other it interpolates, which absorbs a logger's jitter. At the
 * edge of a gap it takes the reading within half a step, and in a gap there is none.
 */
final class EvenTimes {
    /** Readings that are further apart than so many steps have a gap between them. */
    private static final double ADJACENT = 1.5;

    /** Times that differ by less than this share of a step are the same. */
    private static final double SAME = 1e-4;

    private final double start;
    private final double step;
    private long next;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double[] last;

    /** From a first time in steps, both in s. */
    EvenTimes(double start, double step, int sensors) {
        this.start = start;
        this.step = step;
        last = new double[sensors];
        Arrays.fill(last, Double.NaN);
    }

    /** The mean of the steps that are near the median, which undoes the rounding of the logged times. */
    static double usualStep(double[] times) {
        double median = Lags.usualStep(times);
        return IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .filter(step -> Math.abs(step - median) < median / 2)
                .average()
                .orElseThrow();
    }

    /** The time in s so many steps after the start, to the nanosecond unless the steps are tiny. */
    double time(long tick) {
        double time = start + tick * step;
        return step < 1e-5 ? time : Math.rint(time * 1e9) / 1e9;
    }

    /** Takes the readings of a later time, and passes on those of every even time up to it. */
    void take(double time, double[] readings, Consumer<double[]> even) {
        for (; time(next) <= time + SAME * step; next++) {
            double since = time(next) - lastTime;
            double until = time - time(next);
            double[] values = new double[readings.length];
            Arrays.setAll(values, s -> between(last[s], since, readings[s], until));
            even.accept(values);
        }
        lastTime = time;
        last = readings;
    }

    private double between(double before, double since, double after, double until) {
        if (since + until <= ADJACENT * step && !Double.isNaN(before + after)) {
            return after + (before - after) * until / (since + until);
        }
        if (until <= step / 2 && !Double.isNaN(after)) {
            return after;
        }
        return since < step / 2 ? before : Double.NaN;
    }
}
