package org.retroflux.io.records.reading;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.source.Sheet;
import org.retroflux.io.records.source.TextSheet;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.time.Origin;
import org.retroflux.io.records.time.Timing;

/**
 * Reads a text table a few lines at a time. Layout, columns, units and the kind of clock are settled by its first lines.
 * Each later part is read together with the last row before it, from which its times count; so every clock carries on,
 * whether it counts rows or passes midnight.
 *
 * <p>Lines are given without their ends, with one character for each byte.
 */
public final class GrowingTable {
    /** After so many rows in a row whose time is not later than the last, the logger's clock has been set back. */
    private static final int MOST_EARLY = 100;

    private final Settings settings;
    private final TextSheet head;
    private final OpenTable open;
    private final Timing timing;
    private final List<WantedColumn> wanted;
    private final List<Source> sources;
    private String lastRow = "";
    private double lastTime = Double.NaN;
    private long linesRead;
    private int early;

    /** Takes the rows that were read. */
    @FunctionalInterface
    public interface Rows {
        void take(double time, double[] values);
    }

    /** Recognises the table in its first lines, which are still to be {@linkplain #read read}. */
    public GrowingTable(List<String> first, Settings settings, List<WantedColumn> wanted, Notes notes)
            throws IOException {
        this.settings = settings;
        this.wanted = wanted;
        List<String> names = wanted.stream().map(WantedColumn::name).toList();
        head = TextSheet.of(bytes(first), settings, names);
        open = OpenTable.recognise(head, settings, names, notes).orElseThrow(OpenTable::noReadings);
        Matching matching = new Matching(open, wanted, settings, notes);
        timing = matching.timing();
        for (WantedColumn column : wanted) {
            if (!matching.sources().containsKey(column)) {
                throw new Refusal(
                        "No column is named " + Wording.quote(column.name()) + ". The columns are "
                                + Wording.list(matching.names(), 32) + ".",
                        "Set the sensor's column to one of them.");
            }
        }
        if (Import.groups(matching.sources(), timing).size() > 1) {
            throw new Refusal(
                    "The sensors have times or rows of their own, which cannot be followed.",
                    "Log one row with all sensors for each time, or solve the record once it is complete.");
        }
        sources = wanted.stream().map(matching.sources()::get).toList();
    }

    private static byte[] bytes(List<String> lines) {
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Reads the next lines, and passes on their rows with times in s from the first. */
    public void read(List<String> next, Rows rows, Notes notes) throws IOException {
        boolean continues = !Double.isNaN(lastTime);
        List<String> lines =
                continues ? Stream.concat(Stream.of(lastRow), next.stream()).toList() : next;
        long firstLine = continues ? linesRead : 1;
        Sheet part = continues ? head.continued(bytes(lines), firstLine) : head;
        linesRead += next.size();
        List<ColumnValues> gatherers = new ArrayList<>();
        for (Source source : sources) {
            gatherers.add(new ColumnValues(open.table().numbers(source.column()), open.layout()));
        }
        Pass pass = new Pass(
                new OpenTable(part, open.layout(), open.header(), open.table(), open.namedWidth()),
                settings,
                timing.clocks().get(timing.clockOf(sources.getFirst().column())).get(),
                sources.getFirst().filter(),
                gatherers);
        double[] seconds = pass.run(notes).seconds();
        // Whether a unit is plausible cannot be judged from a few rows.
        Conversion conversion = new Conversion(open.table(), settings, continues ? new Notes() : notes);
        double[][] columns = new double[sources.size()][];
        for (int c = 0; c < columns.length; c++) {
            columns[c] = gatherers.get(c).finishPart(sources.get(c).toString(), notes);
            conversion.apply(wanted.get(c), sources.get(c), columns[c]);
        }
        double shift = (continues ? lastTime : 0) - seconds[0];
        for (int i = continues ? 1 : 0; i < seconds.length; i++) {
            long line = (long) pass.lines().get(i);
            double time = Origin.shifted(seconds[i], shift);
            if (time <= lastTime) {
                skipEarly(line, notes);
                continue;
            }
            early = 0;
            lastTime = time;
            lastRow = lines.get((int) (line - firstLine));
            int row = i;
            rows.take(
                    time,
                    Arrays.stream(columns).mapToDouble(column -> column[row]).toArray());
        }
    }

    private void skipEarly(long line, Notes notes) {
        if (++early == MOST_EARLY) {
            throw new Refusal(
                    line,
                    "For " + MOST_EARLY + " rows the time has not passed that of an earlier row.",
                    "If the logger was started anew, follow its new record.");
        }
        if (early == 1) {
            notes.warn(
                    Concern.REPEATED,
                    "The time in line " + line + " is not later than the one before, and such rows are left out. Check"
                            + " the logger's clock, and that it writes enough digits.");
        }
    }
}
