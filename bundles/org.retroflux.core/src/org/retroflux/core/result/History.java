package org.retroflux.core.result;

/**
 * A quantity over time, linear between the times.
 *
 * @param times in s from the first reading, ascending
 */
public record History(String subject, Measure measure, double[] times, Band values) implements Dataset {
    public History {
        if (times.length != values.size()) {
            throw new IllegalArgumentException(times.length + " times, but " + values.size() + " values");
        }
    }
}
