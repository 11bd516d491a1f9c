package org.retroflux.io.records.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.Sample;

/** Onset's HOBOware, HOBOmobile and HOBOconnect. A channel also answers to its label and its serial number. */
final class Hobo implements Layout {
    @Override
    public String name() {
        return "Onset HOBO";
    }

    @Override
    public Optional<Header> header(Sample sample) {
        for (Row row : sample.above(5)) {
            String time = row.text("#".equals(row.text(0)) ? 1 : 0);
            if (time.startsWith("Date Time, GMT")
                    || time.startsWith("Date Time - GMT")
                    || time.startsWith("Date-Time (") && "#".equals(row.text(0))) {
                return Optional.of(Header.of(row).with(Hobo::withLabels));
            }
        }
        return Optional.empty();
    }

    private static Column withLabels(Column column) {
        Column labelled = column;
        Matcher label = Pattern.compile("(?:SEN S/N|LBL): *([^,)]+)").matcher(column.title());
        while (column.unit().isPresent() && label.find()) {
            labelled = labelled.withAlias(label.group(1));
        }
        return labelled;
    }
}
