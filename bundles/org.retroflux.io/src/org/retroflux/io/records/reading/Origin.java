package org.retroflux.io.records.reading;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.time.Start;
import org.retroflux.io.records.time.Timeline;

/**
 * The first row of a file, from which all its times are counted.
 *
 * @param start its date and time, if all the file's clocks have one
 * @param firstTime otherwise what the time column says there, in s
 */
record Origin(Optional<Start> start, double firstTime) {
    static Origin of(List<Timeline> timelines) {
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
    double[] timesOf(Timeline timeline) {
        double[] times = timeline.seconds();
        double shift = lead(timeline, start) - firstTime;
        // Rounding undoes the error of the subtraction, so that 100.1 - 100 is 0.1.
        double ticks = Math.pow(10, 13 - Math.ceil(Math.log10(Math.abs(shift) + Math.abs(times[times.length - 1]))));
        for (int i = 0; i < times.length && shift != 0; i++) {
            times[i] = Math.max(0, ticks < 1e22 ? Math.rint((times[i] + shift) * ticks) / ticks : times[i] + shift);
        }
        return times;
    }
}
