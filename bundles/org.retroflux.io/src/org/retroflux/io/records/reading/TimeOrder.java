package org.retroflux.io.records.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Tally;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.time.Timeline;

/** Checks that time runs forward, and deals with stamps that repeat. */
final class TimeOrder {
    /** If more stamps than this share repeat, they are too coarse for the rate rather than written twice. */
    private static final double COARSE = 0.4;

    private TimeOrder() {}

    /** Sorts the times of a layout that is known to be shuffled, and returns the rows' new order; else nothing. */
    static int[] sort(Timeline timeline, Doubles lines) {
        double[] times = timeline.seconds();
        if (!timeline.shuffled()) {
            refuseBackwards(times, lines);
            return new int[0];
        }
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.sort(times);
        return order;
    }

    private static void refuseBackwards(double[] times, Doubles lines) {
        for (int i = 1; i < times.length; i++) {
            double back = times[i - 1] - times[i];
            if (back > 0) {
                throw new Refusal(
                        (long) lines.get(i),
                        "Time runs backwards, by " + Wording.number(back) + " s since line " + (long) lines.get(i - 1)
                                + ".",
                        back > 3000 && back <= 3600
                                ? "If summer time ended here, export the record in UTC; otherwise correct the time."
                                : "Correct the time or sort the rows; give each run a file of its own.");
            }
        }
        if (times.length > 2 && times[0] == times[times.length - 1]) {
            throw new Refusal(
                    (long) lines.get(0),
                    "All rows have the same time.",
                    "Set record.timeColumn to the column that holds the time.");
        }
    }

    /** Spreads rows over their stamp's interval if the stamps are too coarse. Other repeats stay, to be averaged. */
    static void resolveRepeats(double[] times, Collection<double[]> columns, Doubles lines, Notes notes) {
        Tally repeats = new Tally();
        int stamps = 1;
        int repeatedStamps = 0;
        int differing = 0;
        for (int i = 1; i < times.length; i++) {
            if (times[i] > times[i - 1]) {
                stamps++;
                continue;
            }
            repeats.add((long) lines.get(i));
            repeatedStamps += i == 1 || times[i - 2] < times[i] ? 1 : 0;
            for (double[] values : columns) {
                if (Math.abs(values[i] - values[i - 1]) > 0) {
                    differing++;
                    break;
                }
            }
        }
        if (repeats.count() == 0) {
            return;
        }
        String finding = "The time repeats in " + Wording.count(repeats.count(), "row") + " (" + repeats.where() + ")";
        notes.fact("Repeated times", Wording.count(repeats.count(), "row"));
        if (differing == 0) {
            notes.fact("Repeated times", "merged, as their readings agree");
        } else if (repeatedStamps >= 2 && repeatedStamps > COARSE * stamps) {
            double resolution = spread(times);
            notes.warn(
                    Concern.REPEATED,
                    finding + ": the stamps are " + Wording.number(resolution) + " s apart, too coarse for the rate."
                            + " The rows are spread evenly between them. Export finer stamps, or set record.timeColumn"
                            + " to a sample number and record.sampleStep.");
        } else {
            notes.warn(Concern.REPEATED, finding + " with other readings, which are averaged. Check these rows.");
        }
    }

    /** Returns the stamps' resolution. The first and last stamp's rows fill only part of their interval. */
    private static double spread(double[] times) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        double resolution = Double.POSITIVE_INFINITY;
        for (int i = 1; i < times.length; i++) {
            if (times[i] > times[i - 1]) {
                starts.add(i);
                resolution = Math.min(resolution, times[i] - times[i - 1]);
            }
        }
        int stamps = starts.size();
        starts.add(times.length);
        for (int stamp = 0; stamp < stamps; stamp++) {
            int size = starts.get(stamp + 1) - starts.get(stamp);
            int inner = stamp == 0 ? 1 : stamp == stamps - 1 ? stamp - 1 : stamp;
            int full = Math.max(size, starts.get(inner + 1) - starts.get(inner));
            for (int k = 0; k < size; k++) {
                times[starts.get(stamp) + k] += resolution * (stamp == 0 ? full - size + k : k) / full;
            }
        }
        return resolution;
    }
}
