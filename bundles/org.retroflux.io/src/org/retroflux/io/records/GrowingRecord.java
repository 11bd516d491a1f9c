package org.retroflux.io.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.retroflux.core.Warning;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.reading.GrowingTable;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.model.RecordFile;

/** The rows of a record that is still being written, read as {@link RecordImporter} reads a complete one. */
public final class GrowingRecord {
    /** So many rows of numbers are awaited before the layout is recognised. */
    private static final int ROWS_TO_RECOGNISE = 20;

    /** A line is taken for a row of numbers if it has a digit in every so many characters. */
    private static final int CHARACTERS_TO_DIGIT = 4;

    private final ArrivingLines lines;
    private final Settings settings;
    private final List<WantedColumn> wanted;
    private final Consumer<Warning> warnings;
    private final Set<String> warnedOf = new HashSet<>();
    private Optional<GrowingTable> table = Optional.empty();

    /** Reads nothing yet. Each kind of warning is given once. */
    public GrowingRecord(
            ArrivingLines lines, RecordFile overrides, List<WantedColumn> wanted, Consumer<Warning> warnings) {
        this.lines = lines;
        this.wanted = wanted;
        this.warnings = warnings;
        settings = new Settings(overrides, true);
    }

    /**
     * Waits for more rows, whose times ascend; none at the end.
     *
     * @throws org.retroflux.core.InputException if the record cannot be read
     */
    public List<TimedRow> next() {
        List<TimedRow> rows = new ArrayList<>();
        try {
            for (boolean more = true; more && rows.isEmpty(); ) {
                Notes notes = new Notes();
                List<String> part = table.isPresent() ? lines.next() : head();
                if (table.isEmpty()) {
                    table = Optional.of(new GrowingTable(part, settings, wanted, notes));
                }
                more = !part.isEmpty();
                if (more) {
                    table.orElseThrow().read(part, (time, values) -> rows.add(new TimedRow(time, values)), notes);
                } else if (lines.endsInMidLine()) {
                    warn(new Warning(
                            "record-cut",
                            lines.name() + ": The last line has no end, so it may be cut short and is left out."));
                }
                notes.warnings(lines.name()).forEach(this::warn);
            }
        } catch (Refusal refusal) {
            throw refusal.at(lines.name());
        } catch (IOException e) {
            throw new UncheckedIOException("Lines in memory could not be read", e);
        }
        return rows;
    }

    private void warn(Warning warning) {
        if (warnedOf.add(warning.code())) {
            warnings.accept(warning);
        }
    }

    private List<String> head() {
        List<String> head = new ArrayList<>();
        long numeric = 0;
        while (numeric < ROWS_TO_RECOGNISE && head.size() < Limits.HEADER_LINES + ROWS_TO_RECOGNISE) {
            List<String> more = lines.next();
            if (more.isEmpty()) {
                break;
            }
            head.addAll(more);
            numeric += more.stream().filter(GrowingRecord::isNumeric).count();
        }
        return head;
    }

    private static boolean isNumeric(String line) {
        return CHARACTERS_TO_DIGIT * line.chars().filter(Character::isDigit).count()
                > line.replace(" ", "").length();
    }
}
