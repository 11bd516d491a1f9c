package org.retroflux.io.records.cells;

import java.util.List;

/** The powers of mass, length, time, temperature and current in a unit. Units convert into each other when these agree. */
public record Dimension(List<Integer> powers) {
    public static final Dimension TIME = new Dimension(List.of(0, 0, 1, 0, 0));
    public static final Dimension TEMPERATURE = new Dimension(List.of(0, 0, 0, 1, 0));
}
