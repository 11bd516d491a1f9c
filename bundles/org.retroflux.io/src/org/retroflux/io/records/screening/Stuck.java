package org.retroflux.io.records.screening;

import java.util.BitSet;
import org.retroflux.io.records.support.Doubles;

/**
 * Finds stretches in which a channel repeats one value although it could not have.
 *
 * <p>A value may well repeat at a coarse resolution, before a test begins, or in a simulated record. So a stretch counts
 * only if the channel's own noise would have moved it, or if a moving, measured signal stops dead.
 */
final class Stuck {
    private static final int SHORTEST = 10;
    private static final int LOOK_BACK = 40;

    private Stuck() {}

    /** The places of the repeats. The first reading of each stretch is real and is not among them. */
    static BitSet in(Series series) {
        double[] values = series.values();
        BitSet stuck = new BitSet();
        double resolution = Double.NaN;
        boolean measured = false;
        int start = 0;
        for (int i = 1; i <= values.length; i++) {
            if (i == values.length || values[i] != values[start]) {
                if (i - start >= SHORTEST && start >= SHORTEST) {
                    if (Double.isNaN(resolution)) {
                        resolution = Scatter.resolution(series, 0, values.length);
                        measured = Scatter.wavers(series);
                    }
                    if (noiseCeases(series, start, i - start) || measured && stopsDead(series, start, i, resolution)) {
                        stuck.set(start + 1, i);
                    }
                }
                start = i;
            }
        }
        return stuck;
    }

    /** Whether a channel with so much noise repeats itself this long less than once in 10¹² readings. */
    private static boolean noiseCeases(Series series, int start, int length) {
        int from = Math.max(0, start - LOOK_BACK);
        int repeats = 0;
        for (int i = from + 1; i <= start; i++) {
            repeats += series.values()[i] == series.values()[i - 1] ? 1 : 0;
        }
        double chance = (repeats + 2.0) / (start - from + 2);
        return chance < 0.4 && (length - 1) * Math.log10(chance) < -12 && Scatter.flickers(series, from, start);
    }

    /**
     * Whether the channel moved briskly and never does again, or leaps at the stretch's end to where it would have got
     * anyway. A plateau that is left gently is real, as in freezing.
     */
    private static boolean stopsDead(Series series, int start, int end, double resolution) {
        double[] values = series.values();
        double slowest = Double.POSITIVE_INFINITY;
        for (int i = start - 5; i < start; i++) {
            slowest = Math.min(slowest, Math.abs(values[i] - values[i - 1]));
        }
        boolean leaps = end + 1 < values.length
                && Math.abs(values[end] - values[start]) > 5 * (Math.abs(values[end + 1] - values[end]) + resolution);
        return slowest > 4.5 * resolution && end - start >= 2 * SHORTEST && end == values.length
                || slowest > resolution / 2 && leaps;
    }

    /**
     * The repeats of a slower sensor whose last reading is written into every row. None unless each value stays for
     * about equally many rows and the values themselves are noisy, which a coarse resolution never gives.
     */
    static BitSet held(Series series) {
        double[] values = series.values();
        BitSet repeats = new BitSet();
        Doubles lengths = new Doubles();
        int start = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] == values[start]) {
                repeats.set(i);
            } else if (i - start == 1 && start > 0) {
                return new BitSet();
            } else {
                lengths.add(i - start);
                start = i;
            }
        }
        Series fresh = series.without(repeats);
        boolean regular = lengths.size() >= SHORTEST && lengths.quantile(0.7) <= lengths.quantile(0.1) + 1;
        return regular && Scatter.flickers(fresh, 0, fresh.size()) ? repeats : new BitSet();
    }

    static boolean isConstant(Series series) {
        double[] values = series.values();
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return values.length >= 2 * SHORTEST;
    }
}
