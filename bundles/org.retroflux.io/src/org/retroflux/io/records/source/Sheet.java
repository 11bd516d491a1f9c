package org.retroflux.io.records.source;

import java.io.IOException;
import java.util.Optional;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Notes;

/** One table's worth of rows: a text file, a sheet of a workbook, or a member of a zip file. */
public interface Sheet {
    /** The name within the workbook or zip file; empty for a file of its own. */
    String name();

    /** Hands over the rows from the top until {@code visitor} has had enough. May be called again. */
    void read(RowVisitor visitor) throws IOException;

    /** Says how bytes became cells. */
    void describe(Notes notes);

    /** What separates the cells; empty in a workbook. */
    default Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    /** Refuses a table that is past the limit, where that can be told without keeping its readings. */
    default void checkSize(int columns) throws IOException {}

    /** Whether the last line has no line end, as when a logger is stopped while it writes. */
    default boolean endsInMidLine() throws IOException {
        return false;
    }

    /** Takes the rows of a sheet. */
    @FunctionalInterface
    interface RowVisitor {
        /** Takes a row, which is overwritten afterwards, and says whether to go on. */
        boolean visit(Row row);
    }
}
