package org.retroflux.io.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Table;
import org.retroflux.io.plot.Prefix;
import org.retroflux.model.quantity.Numbers;

/** A table in words, with a cell in each row for each heading. */
public record Listing(List<String> headings, List<List<String>> rows) {
    private static final int DIGITS = 6;

    /** The first rows of a table, with the units in the headings. */
    public static Listing of(Table table, int maxRows) {
        boolean named = !table.rowNames().isEmpty();
        return new Listing(
                Stream.concat(
                                Stream.of(named ? "Name" : "Row"),
                                table.columns().stream()
                                        .map(column ->
                                                Prefix.suiting(column.unit(), 1).heading(column.name())))
                        .toList(),
                IntStream.range(0, Math.min(table.rowCount(), maxRows))
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(named ? table.rowNames().get(row) : Integer.toString(row + 1)),
                                        table.columns().stream()
                                                .map(column -> column.values()[row])
                                                .map(value -> Double.isNaN(value) ? "" : Numbers.format(value, DIGITS)))
                                .toList())
                        .toList());
    }
}
