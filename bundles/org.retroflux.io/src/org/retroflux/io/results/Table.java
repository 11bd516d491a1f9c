package org.retroflux.io.results;

import java.util.List;

/** Columns of numbers of one length, as they go into a CSV file or a sheet. NaN is an empty cell. */
public record Table(List<Column> columns) {
    /** One column; its unit is not part of its name. */
    public record Column(String name, String unit, double[] values) {}

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.getFirst().values().length;
    }
}
