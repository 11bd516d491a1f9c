package org.retroflux.io.results;

import java.util.List;
import org.retroflux.core.result.Table;

/**
 * Columns of one length, as they go into a CSV file or a workbook.
 *
 * @param rowNames a first column of text, headed {@link #NAME}; or none
 */
public record Sheet(List<String> rowNames, List<Table.Column> columns) {
    public static final String NAME = "name";

    /** Numbers alone. */
    public Sheet(List<Table.Column> columns) {
        this(List.of(), columns);
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.getFirst().values().length;
    }
}
