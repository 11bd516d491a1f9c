package org.retroflux.io.plot;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Picks the points of a long series that decide how it looks, so that a million draw as fast as a thousand. */
public final class Decimation {
    private Decimation() {}

    /**
     * Splits the indices {@code from} (inclusive) to {@code to} (exclusive) into equal runs, and keeps of each its
     * ends, its lowest and highest value and one NaN, so that peaks and gaps survive.
     *
     * @return ascending; all of the indices if there are few
     */
    public static int[] indices(double[] values, int from, int to, int runs) {
        if (to - from <= 4 * runs) {
            return IntStream.range(from, to).toArray();
        }
        BitSet kept = new BitSet();
        for (int run = 0; run < runs; run++) {
            int start = from + (int) ((long) (to - from) * run / runs);
            int end = from + (int) ((long) (to - from) * (run + 1) / runs);
            int low = start;
            int high = start;
            int gap = start;
            for (int k = start; k < end; k++) {
                if (Double.isNaN(values[k])) {
                    gap = k;
                } else {
                    low = values[low] <= values[k] ? low : k;
                    high = values[high] >= values[k] ? high : k;
                }
            }
            IntStream.of(start, low, high, gap, end - 1).forEach(kept::set);
        }
        return kept.stream().toArray();
    }
}
