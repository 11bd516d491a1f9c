package org.retroflux.io.records.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.Marker;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.Sample;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Timing;

/** The way one make of logger sets out its files. Whatever a layout does not say is found as in a plain table. */
public interface Layout {
    /** The known layouts; a sheet that is in none of them is a {@link PlainTable}. */
    static List<Layout> loggers() {
        return List.of(
                new LabView(), new BenchLink(), new Graphtec(), new Toa5(), new Hobo(), new PicoLog(), new Neon());
    }

    /** For the user. */
    String name();

    /** The header, if the sheet is in this layout. */
    Optional<Header> header(Sample sample);

    /** Where the times come from, if the columns alone do not show it. */
    default Optional<Timing> timing(Table table) throws IOException {
        return Optional.empty();
    }

    /** The column that says whose readings a row holds, if several loggers share the table. */
    default Optional<Column> labels(Table table) {
        return Optional.empty();
    }

    /** What the word in a cell stands for. */
    default Optional<Marker> marker(String text) {
        return Marker.of(text);
    }
}
