package org.retroflux.core.result;

import java.util.List;

/**
 * Numbers that are to be read or taken away as they stand, such as the currents to apply in an experiment.
 *
 * @param id the last word of its file name
 * @param rowNames one for each row, or none
 */
public record Table(String subject, String id, String title, List<String> rowNames, List<Column> columns)
        implements Dataset {
    /**
     * One column. NaN is an empty cell.
     *
     * @param unit no part of the name; empty where there is none
     */
    public record Column(String name, String unit, double[] values) {}

    public Table {
        int rows = length(columns);
        if (columns.isEmpty() || (!rowNames.isEmpty() && rowNames.size() != rows)) {
            throw new IllegalArgumentException(
                    columns.size() + " columns of " + rows + " rows, with " + rowNames.size() + " names");
        }
    }

    /** The length that columns have to share. */
    static int length(List<Column> columns) {
        int length = columns.isEmpty() ? 0 : columns.getFirst().values().length;
        for (Column column : columns) {
            if (column.values().length != length) {
                throw new IllegalArgumentException(
                        column.name() + " has " + column.values().length + " values, but the first column " + length);
            }
        }
        return length;
    }

    public int rowCount() {
        return length(columns);
    }

    @Override
    public Measure measure() {
        return new Measure(id, title, "");
    }
}
