package org.retroflux.io.records.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Sample;

/** Graphtec's GL series, with English or Japanese keywords. A channel also answers to its signal name. */
final class Graphtec implements Layout {
    @Override
    public String name() {
        return "Graphtec GL";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        List<Row> rows = sample.rows();
        if (!Set.of("Vendor", "ベンダ").contains(rows.getFirst().text(0))) {
            return Optional.empty();
        }
        int data =
                sample.indexOf(row -> row.width() == 1 && Set.of("Data", "測定値").contains(row.text(0)));
        if (data < 0 || data + 2 >= rows.size() || rows.get(data + 2).valueCount() > 0) {
            return Optional.empty();
        }
        Map<String, String> signalNames = new HashMap<>();
        for (Row row : rows.subList(0, data)) {
            signalNames.put(row.text(0), row.text(1));
        }
        return Optional.of(Header.of(rows.get(data + 1))
                .withUnits(rows.get(data + 2))
                .with(column -> column.title().startsWith("CH")
                        ? column.withAlias(signalNames.getOrDefault(column.title(), ""))
                        : column));
    }
}
