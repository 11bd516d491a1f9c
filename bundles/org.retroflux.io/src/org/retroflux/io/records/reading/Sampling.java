package org.retroflux.io.records.reading;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;

/** Describes the steps and gaps of a table's times. */
final class Sampling {
    /** A step this many times longer than those around it has lost at least one reading. */
    private static final double GAP = 1.75;

    /** Over a gap of this many steps the estimate is little more than a guess. */
    private static final double LONG_GAP = 10;

    private Sampling() {}

    /** @param times in s, not descending */
    static void describe(double[] times, Notes notes) {
        double[] steps = new double[times.length - 1];
        int count = 0;
        for (int i = 1; i < times.length; i++) {
            steps[count] = times[i] - times[i - 1];
            count += steps[count] > 0 ? 1 : 0;
        }
        if (count == 0) {
            return;
        }
        notes.fact("Span", Wording.number(times[0]) + " to " + Wording.number(times[times.length - 1]) + " s");
        Doubles probes = new Doubles();
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        double time = times[0];
        List<String> gaps = new ArrayList<>();
        for (int i = 0; i < count; time += steps[i++]) {
            if (i % (1 + count / 1000) == 0) {
                probes.add(steps[i]);
            }
            double around = Math.max(shortest(steps, i - 2, i, count), shortest(steps, i + 1, i + 3, count));
            if (around > 0 && steps[i] > GAP * around) {
                boolean isLong = steps[i] > LONG_GAP * around;
                gaps.add(gaps.size() < 5 ? Wording.number(steps[i]) + " s after " + Wording.number(time) + " s" : "");
                if (isLong && gaps.size() <= 5) {
                    notes.warn(
                            Concern.GAP,
                            "There are no rows for " + gaps.getLast() + ", so little can be said about that time. If"
                                    + " the stamps are wrong, correct them.");
                }
            } else {
                shortest = Math.min(shortest, steps[i]);
                longest = Math.max(longest, steps[i]);
            }
        }
        String uneven = " (uneven: " + Wording.number(shortest) + " to " + Wording.number(longest) + " s)";
        notes.fact("Step", Wording.number(probes.median()) + " s" + (longest > 1.001 * shortest ? uneven : ""));
        notes.fact("Gaps", gaps.isEmpty() ? "none" : Wording.list(gaps, 5));
    }

    /** The shortest of the steps from {@code from} to before {@code to}; 0 if there are none. */
    private static double shortest(double[] steps, int from, int to, int count) {
        int first = Math.max(from, 0);
        int last = Math.min(to, count) - 1;
        return last < first ? 0 : Math.min(steps[first], steps[last]);
    }
}
