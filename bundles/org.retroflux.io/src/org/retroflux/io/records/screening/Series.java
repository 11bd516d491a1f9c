package org.retroflux.io.records.screening;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One column's valid readings.
 *
 * @param times in s, strictly ascending
 */
public record Series(double[] times, double[] values) {
    /** Leaves out each NaN and averages readings that share a time. Keeps the arrays if there is nothing to do. */
    public static Series of(double[] times, double[] values) {
        boolean clean = true;
        for (int i = 0; i < values.length && clean; i++) {
            clean = !Double.isNaN(values[i]) && (i == 0 || times[i] > times[i - 1]);
        }
        if (clean) {
            return new Series(times, values);
        }
        double[] keptTimes = new double[times.length];
        double[] keptValues = new double[times.length];
        int size = 0;
        int shared = 0;
        for (int i = 0; i < times.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (size > 0 && keptTimes[size - 1] == times[i]) {
                keptValues[size - 1] += (values[i] - keptValues[size - 1]) / ++shared;
            } else {
                keptTimes[size] = times[i];
                keptValues[size++] = values[i];
                shared = 1;
            }
        }
        return new Series(Arrays.copyOf(keptTimes, size), Arrays.copyOf(keptValues, size));
    }

    public int size() {
        return times.length;
    }

    Series without(BitSet readings) {
        if (readings.isEmpty()) {
            return this;
        }
        double[] kept = values.clone();
        readings.stream().forEach(i -> kept[i] = Double.NaN);
        return of(times, kept);
    }

    /** How far reading {@code i} lies above the straight line through two others. */
    double offLine(int i, int one, int other) {
        double share = (times[i] - times[one]) / (times[other] - times[one]);
        return values[i] - values[one] - share * (values[other] - values[one]);
    }
}
