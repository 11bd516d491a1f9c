package org.retroflux.io.records.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.Headings;
import org.retroflux.io.records.table.Sample;

/** Pico Technology's PicoLog 6, which gives a channel up to four columns. The channel's name stands for the best. */
final class PicoLog implements Layout {
    private static final List<String> STATISTICS = List.of(" Ave.", " Last", " Max.", " Min.");

    @Override
    public String name() {
        return "PicoLog";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        Row names = sample.rows().getFirst();
        if (!names.isEmpty(0) || statistic(Headings.column(1, names.text(1))) < 0) {
            return Optional.empty();
        }
        Header header = Header.of(names);
        Map<String, Integer> best = new HashMap<>();
        for (Column column : header.columns()) {
            if (statistic(column) >= 0) {
                best.merge(channel(column), statistic(column), Math::min);
            }
        }
        return Optional.of(header.with(column -> {
            if (column.index() == 0) {
                return Headings.column(0, "Time");
            }
            boolean isBest = statistic(column) >= 0 && best.get(channel(column)) == statistic(column);
            return isBest ? column.withAlias(channel(column)) : column;
        }));
    }

    private static int statistic(Column column) {
        return STATISTICS.indexOf(
                column.name().substring(Math.max(0, column.name().lastIndexOf(' '))));
    }

    private static String channel(Column column) {
        return column.name().substring(0, column.name().lastIndexOf(' '));
    }
}
