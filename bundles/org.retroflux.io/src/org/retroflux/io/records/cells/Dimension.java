package org.retroflux.io.records.cells;

/** The powers of the base quantities in a unit. Two units convert into each other when these agree. */
public record Dimension(int mass, int length, int time, int temperature, int current) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0);

    Dimension times(Dimension other, int power) {
        return new Dimension(
                mass + power * other.mass,
                length + power * other.length,
                time + power * other.time,
                temperature + power * other.temperature,
                current + power * other.current);
    }
}
