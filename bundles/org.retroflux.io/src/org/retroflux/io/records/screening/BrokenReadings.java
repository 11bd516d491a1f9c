package org.retroflux.io.records.screening;

import java.util.Arrays;
import java.util.BitSet;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;

/** Takes out the numbers that a logger writes for a broken sensor, and those that only look valid between them. */
public final class BrokenReadings {
    /** Instruments that speak SCPI write ±9.9E+37 for an overload and 9.91E+37 for no number. */
    private static final double OVERLOAD = 1e30;

    private static final double[] SENTINELS = {
        -99_999, -9999.99, -9999.9, -9999, -7999, -6999, -3276.8, -999.99, -999.9, -999, -888.88, -127, 999.9, 3276.7,
        6999, 7999, 9999, 9999.9, 99_999
    };

    /** Fewer numbers than this between markers prove no working sensor. */
    private static final int WORKING_RUN = 10;

    private BrokenReadings() {}

    /**
     * Replaces what is broken by NaN.
     *
     * @param values as written, NaN where missing
     * @param marked the rows in which a word marks the sensor as broken; those with such a number are added
     */
    public static void remove(String name, double[] values, BitSet marked, Notes notes) {
        markNumbers(values, marked);
        if (marked.isEmpty()) {
            return;
        }
        marked.stream().forEach(i -> values[i] = Double.NaN);
        int first = marked.nextSetBit(0);
        int numbersBefore = numbers(values, 0, first);
        int numbersAfter = numbers(values, first, values.length);
        String finding = name + " is marked as open or out of range in " + Wording.count(marked.cardinality(), "row");
        if (marked.cardinality() >= 3 && marked.cardinality() > numbersAfter && hasIsland(values, marked)) {
            boolean whole = numbersBefore < WORKING_RUN;
            Arrays.fill(values, whole ? 0 : first, values.length, Double.NaN);
            notes.warn(
                    Concern.BROKEN,
                    finding + ". The numbers in between cannot be trusted, so "
                            + (whole ? "the whole channel" : "all after its first " + numbersBefore + " readings")
                            + " is left out. Check the sensor and its wiring.");
        } else if (numbersBefore + numbersAfter > 0) {
            notes.warn(
                    Concern.BROKEN,
                    finding + ", left out of the fit. A failing sensor can also give numbers that look valid: check"
                            + " the rest of the channel.");
        }
    }

    /** A sentinel such as -9999 counts only where it lies far from the column's other numbers. */
    private static void markNumbers(double[] values, BitSet marked) {
        BitSet sentinels = new BitSet();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (Math.abs(value) >= OVERLOAD) {
                marked.set(i);
            } else if ((value <= -127 || value >= 999) && Arrays.binarySearch(SENTINELS, value) >= 0) {
                sentinels.set(i);
            } else {
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
            }
        }
        for (int i = sentinels.nextSetBit(0); i >= 0; i = sentinels.nextSetBit(i + 1)) {
            double distance = Math.max(lowest - values[i], values[i] - highest);
            if (distance > Math.max(0.1 * Math.abs(values[i]), 0.1 * (highest - lowest))) {
                marked.set(i);
            }
        }
    }

    /** Whether a few numbers stand between two markers. */
    private static boolean hasIsland(double[] values, BitSet marked) {
        int previous = marked.nextSetBit(0);
        for (int next = marked.nextSetBit(previous + 1); next >= 0; next = marked.nextSetBit(next + 1)) {
            int between = numbers(values, previous, next);
            if (between > 0 && between < WORKING_RUN) {
                return true;
            }
            previous = next;
        }
        int after = numbers(values, previous, values.length);
        return after > 0 && after < WORKING_RUN && marked.cardinality() > values.length / 2;
    }

    private static int numbers(double[] values, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += Double.isNaN(values[i]) ? 0 : 1;
        }
        return count;
    }
}
