package org.retroflux.io.records.layout;

import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.Marker;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Sample;

/** Campbell Scientific's TOA5: logger, names, units and processing, then the readings. */
final class Toa5 implements Layout {
    @Override
    public String name() {
        return "Campbell Scientific TOA5";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        List<Row> rows = sample.rows();
        if (!"TOA5".equals(rows.getFirst().text(0)) || rows.size() < 3) {
            return Optional.empty();
        }
        Row names = rows.get(1);
        return Optional.of(Header.of(names)
                .withUnits(rows.get(2))
                .endingAt(names.line() + 2)
                .with(column -> column.withAlias(column.title().replace("_Avg", ""))));
    }

    /** This is how the logger marks an open thermocouple. */
    @Override
    public Optional<Marker> marker(String text) {
        return "NAN".equals(text) ? Optional.of(Marker.BROKEN) : Marker.of(text);
    }
}
