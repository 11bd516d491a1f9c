package org.retroflux.io.plot;

/**
 * One axis of a plot.
 *
 * @param label with its unit
 * @param min NaN to take it from the data
 * @param max likewise
 */
public record Axis(String label, boolean logarithmic, double min, double max) {
    /** An axis that spans the data. */
    public Axis(String label, boolean logarithmic) {
        this(label, logarithmic, Double.NaN, Double.NaN);
    }
}
