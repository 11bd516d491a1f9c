package org.retroflux.io.records.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.Row;

/**
 * Where the readings lie among a sheet's first rows.
 *
 * @param cells the places at which the commonest kind of row has its numbers and stamps
 * @param start the place in the sample at which the longest run of such rows begins
 */
record TableBody(BitSet cells, int start) {
    static Optional<TableBody> of(List<Row> rows) {
        Map<BitSet, Integer> weights = new HashMap<>();
        BitSet commonest = new BitSet();
        int most = 0;
        for (Row row : rows) {
            BitSet pattern = values(row);
            // Lines such as "Rate,10" may outnumber the rows of a short table, but begin with a word and hold few
            // numbers.
            int numbers = Math.min(pattern.cardinality(), 3);
            int weight = weights.getOrDefault(pattern, 0) + numbers * numbers * (row.kind(0) == CellKind.TEXT ? 1 : 3);
            weights.put(pattern, weight);
            if (weight >= most && weight > 0) {
                commonest = pattern;
                most = weight;
            }
        }
        int start = -1;
        int longest = 0;
        int length = 0;
        for (int i = 0; i < rows.size(); i++) {
            length = isReadings(rows.get(i), commonest) ? length + 1 : 0;
            if (length >= longest && length > 0) {
                longest = length;
                start = i + 1 - length;
            }
        }
        return start < 0 ? Optional.empty() : Optional.of(new TableBody(commonest, start));
    }

    private static BitSet values(Row row) {
        BitSet values = new BitSet();
        for (int cell = 0; cell < row.size() && !row.isComment(); cell++) {
            values.set(cell, row.kind(cell).isValue());
        }
        return values;
    }

    private static boolean isReadings(Row row, BitSet cells) {
        boolean hasValue = false;
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            CellKind kind = row.kind(cell);
            if (kind == CellKind.TEXT) {
                return false;
            }
            hasValue |= kind.isValue();
        }
        return hasValue;
    }

    boolean isReadings(Row row) {
        return isReadings(row, cells);
    }
}
