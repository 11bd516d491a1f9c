package org.retroflux.io.records.time;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.retroflux.io.records.table.Column;

/**
 * Where a table's times come from.
 *
 * @param columns the places of the columns that hold time and so no readings
 * @param clocks makers of clocks, each under the place of the first column that it times
 */
public record Timing(Set<Integer> columns, NavigableMap<Integer, Supplier<Clock>> clocks) {
    /** One clock for all columns. */
    public static Timing shared(Set<Integer> columns, Supplier<Clock> clock) {
        return new Timing(columns, new TreeMap<>(Map.of(0, clock)));
    }

    /** The rows of a table without times are counted from 0. */
    public static Timing none() {
        return shared(Set.of(), () -> new RowClock(OptionalDouble.of(1), "none: each row is a point"));
    }

    /** The key in {@link #clocks()} of the clock that times the column. */
    public int clockOf(Column column) {
        return Objects.requireNonNullElse(clocks.floorKey(column.index()), clocks.firstKey());
    }
}
