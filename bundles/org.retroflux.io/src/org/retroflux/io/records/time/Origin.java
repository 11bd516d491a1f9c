package org.retroflux.io.records.time;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * The first row of a file, from which all its times are counted.
 *
 * @param start its date and time, if all the file's clocks have one
 * @param firstTime otherwise what the time column says there, in s
 */
public record Origin(Optional<Start> start, double firstTime) {
    /** The earliest of timelines that ascend. */
    public static Origin of(List<Timeline> timelines) {
        Optional<Start> reference = timelines.getFirst().start();
        for (Timeline timeline : timelines) {
            reference = timeline.start().isPresent() ? reference : Optional.empty();
        }
        double first = Double.POSITIVE_INFINITY;
        for (Timeline timeline : timelines) {
            first = Math.min(first, lead(timeline, reference) + timeline.seconds()[0]);
        }
        if (reference.isEmpty()) {
            return new Origin(Optional.empty(), first);
        }
        LocalDateTime local = reference.get().local().plusNanos(Math.round(first * 1e9));
        return new Origin(Optional.of(new Start(local, reference.get().offset())), 0);
    }

    private static double lead(Timeline timeline, Optional<Start> reference) {
        return reference.isPresent() ? timeline.start().orElseThrow().secondsAfter(reference.get()) : 0;
    }

    /** The timeline's own array, now counting from this origin. */
    public double[] timesOf(Timeline timeline) {
        double[] times = timeline.seconds();
        double shift = lead(timeline, start) - firstTime;
        for (int i = 0; i < times.length && shift != 0; i++) {
            times[i] = Math.max(0, shifted(times[i], shift));
        }
        return times;
    }

    /** The sum to the nanosecond, which undoes its rounding error: 100.1 - 100 is 0.1. Tiny times stay as they are. */
    public static double shifted(double time, double shift) {
        return Math.abs(shift) < 1 ? time + shift : Math.rint((time + shift) * 1e9) / 1e9;
    }
}
