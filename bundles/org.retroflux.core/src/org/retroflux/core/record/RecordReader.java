package org.retroflux.core.record;

import java.nio.file.Path;
import java.util.List;
import org.retroflux.core.InputException;
import org.retroflux.model.RecordFile;

/** Reads files of measurements; contributed to {@code org.retroflux.core.recordReaders}. Keeps no state. */
public interface RecordReader {
    /** Whether this reader is meant for the file, which exists. Readers are asked in the order of their priority. */
    default boolean accepts(Path file) {
        return true;
    }

    /**
     * Reads the wanted columns.
     *
     * @param settings what the case overrides of the reader's guesses
     * @return a channel for each wanted column that the file has; the caller reports the others, since another file
     *     may have them
     * @throws org.retroflux.core.InputException if the file cannot be read, or could be read in two ways
     */
    Recording read(Path file, RecordFile settings, List<WantedColumn> wanted);

    /**
     * Reads a table without times, such as the points of a scan. The "time" of a value is the number of its row, from 0.
     *
     * @throws InputException as {@link #read} does, or if this reader knows no such tables
     */
    default Recording readRows(Path file, RecordFile settings, List<WantedColumn> wanted) {
        throw new InputException(file.toString(), "this kind of file cannot hold a scan", "Export it as CSV.");
    }
}
