package org.retroflux.core.record;

/**
 * The valid readings of one column; missing and broken ones are absent, so a dead channel has none.
 *
 * @param times in s from the first row of the file, strictly ascending
 * @param values finite, in the wanted unit
 */
public record Channel(WantedColumn column, double[] times, double[] values) {
    public Channel {
        if (times.length != values.length) {
            throw new IllegalArgumentException(times.length + " times, but " + values.length + " values");
        }
    }
}
