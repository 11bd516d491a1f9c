package org.retroflux.io.records;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.reading.Import;
import org.retroflux.io.records.reading.Labels;
import org.retroflux.io.records.reading.OpenTable;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.source.SheetFile;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Table;
import org.retroflux.io.records.time.Timing;
import org.retroflux.model.RecordFile;

/** The one importer behind the command line, the wizard and the editor. */
public final class RecordImporter implements RecordReader {
    private static final int PREVIEW_ROWS = 50;

    @FunctionalInterface
    private interface Task<T> {
        T run(SheetFile file, OpenTable table, Settings settings, Notes notes) throws IOException;
    }

    @Override
    public Recording read(Path file, RecordFile overrides, List<WantedColumn> wanted) {
        return read(file, new Settings(overrides, true), wanted);
    }

    @Override
    public Recording readRows(Path file, RecordFile overrides, List<WantedColumn> wanted) {
        return read(file, new Settings(overrides, false), wanted);
    }

    private static Recording read(Path file, Settings overrides, List<WantedColumn> wanted) {
        List<String> names = new ArrayList<>();
        for (WantedColumn column : wanted) {
            names.add(column.name());
        }
        String name = String.valueOf(file.getFileName());
        return open(
                file,
                overrides,
                names,
                (sheets, table, settings, notes) -> new Import(table, settings, notes).run(wanted, name));
    }

    /**
     * The columns and first rows. Doubts about dates and numbers show only in {@link #read}, so that a file which needs a
     * setting can still be looked at.
     *
     * @throws InputException if the file holds no table
     */
    public Preview preview(Path file, RecordFile overrides) {
        return open(file, new Settings(overrides, true), List.of(), RecordImporter::preview);
    }

    private static Preview preview(SheetFile file, OpenTable open, Settings settings, Notes notes) throws IOException {
        Table table = open.table();
        Optional<Timing> timing;
        try {
            timing = Optional.of(open.timing(Set.of(), settings, notes));
        } catch (Refusal unclear) {
            timing = Optional.empty();
        }
        Set<Integer> times = timing.map(Timing::columns).orElse(Set.of());
        ColumnFinder finder = new ColumnFinder(table.columns());
        List<Preview.Heading> headings = new ArrayList<>();
        List<String> channels = new ArrayList<>();
        for (Column column : table.columns()) {
            Preview.Content content = Preview.Content.OTHER;
            if (times.contains(column.index())) {
                content = Preview.Content.TIME;
            } else if (open.holdsReadings(column)) {
                content = Preview.Content.READINGS;
                channels.add(finder.nameOf(column));
            }
            String unit = table.statedUnit(column).map(Unit::symbol).orElse("");
            headings.add(new Preview.Heading(finder.nameOf(column), column.title(), unit, content));
        }
        if (timing.isPresent() && Labels.interleave(open, timing.get())) {
            channels = new Labels(open, timing.get()).names();
        }
        List<List<String>> rows = table.rows().stream()
                .limit(PREVIEW_ROWS)
                .map(row ->
                        IntStream.range(0, headings.size()).mapToObj(row::text).toList())
                .toList();
        List<String> sheets = open.sheet().name().isEmpty() ? List.of() : file.sheetNames();
        return new Preview(sheets, open.sheet().name(), open.layout().name(), headings, rows, channels);
    }

    private static <T> T open(Path path, Settings settings, List<String> names, Task<T> task) {
        Notes notes = new Notes();
        String sheet = "";
        try (SheetFile file = new SheetFile(path, settings, names)) {
            OpenTable table = OpenTable.choose(file, settings, names, notes);
            sheet = table.sheet().name();
            return task.run(file, table, settings, notes);
        } catch (Refusal refusal) {
            throw refusal.at(path + (sheet.isEmpty() ? "" : ", sheet " + Wording.quote(sheet)));
        } catch (AccessDeniedException e) {
            throw new Refusal("The file may not be read.", "Check its permissions, and close it in other programs.")
                    .at(path.toString());
        } catch (IOException e) {
            String reason = Wording.printable(Objects.toString(e.getMessage(), "it ends too early"));
            throw new Refusal("The file cannot be read: " + reason + ".", "Copy or export it again.")
                    .at(path.toString());
        }
    }
}
