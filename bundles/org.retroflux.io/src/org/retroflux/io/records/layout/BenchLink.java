package org.retroflux.io.records.layout;

import java.util.Optional;
import org.retroflux.io.records.table.Sample;

/** Keysight's BenchLink Data Logger, for the 34970A and 34972A. */
final class BenchLink implements Layout {
    @Override
    public String name() {
        return "Keysight BenchLink";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        // The list of channels above has lines that begin with a number, just as the readings do.
        int names = sample.indexOf(row -> "Scan".equals(row.text(0)) && "Time".equals(row.text(1)));
        boolean recognised = names >= 0
                && (sample.indexOf(row -> row.text(0).startsWith("Total Channels")) >= 0
                        || sample.rows().get(names).text(3).startsWith("Alarm"));
        return recognised ? Optional.of(Header.of(sample.rows().get(names))) : Optional.empty();
    }
}
