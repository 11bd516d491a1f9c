package org.retroflux.io.records.support;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of numbers without boxing. */
public final class Doubles {
    private double[] values = new double[256];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, double value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The median, the upper one of an even count; 0 of an empty list. */
    public double median() {
        return quantile(0.5);
    }

    /** The value below which the given share of the list lies; 0 of an empty list. */
    public double quantile(double share) {
        double[] sorted = toArray();
        Arrays.sort(sorted);
        return size == 0 ? 0 : sorted[Math.min(size - 1, (int) (share * size))];
    }
}
