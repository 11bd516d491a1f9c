package org.retroflux.io.records;

/**
 * One row of a growing record.
 *
 * @param time in s from the first row
 * @param values one for each wanted column, in its unit; NaN where there is no reading
 */
public record TimedRow(double time, double[] values) {}
