package org.retroflux.core.problem;

/**
 * The sensors that are the points of one scan. They share one level of noise.
 *
 * @param first the index of the first among all sensors
 * @param width the number of points in each row of a grid; {@code count} if they form no grid
 */
public record ScanSpan(String name, int first, int count, int width) {
    public boolean holds(int sensor) {
        return sensor >= first && sensor < first + count;
    }
}
