package org.retroflux.io.records.reading;

import java.util.Optional;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;

/** Where a wanted column's readings are: in a column, and perhaps only in the rows with a certain label. */
record Source(Column column, Optional<Labels.Filter> filter) {
    /** For messages. */
    @Override
    public String toString() {
        return filter.isPresent() ? column + " of " + Wording.quote(filter.get().label()) : column.toString();
    }
}
