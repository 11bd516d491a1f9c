package org.retroflux.ui.editor.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.Preview;
import org.retroflux.io.records.RecordImporter;
import org.retroflux.model.RecordFile;
import org.retroflux.model.Scan;
import org.retroflux.ui.units.Units;

/**
 * How a record reads with its present settings.
 *
 * @param preview empty if the file holds no table
 * @param recording empty if there is a fault, and for the file of a scan
 */
public record RecordLook(Optional<Preview> preview, Optional<Recording> recording, Optional<InputException> fault) {
    private static final int MAX_CHANNELS = 64;
    /** In °C. A column that stays below this is a difference in K, such as an uncertainty. */
    private static final double COLDEST = -260;

    /**
     * Reads the given columns or, if the file has none of them, the first that may hold readings.
     *
     * @param columns the unit of each, by its name
     * @param unit that of the readings of the case's physics
     */
    static RecordLook of(Path file, RecordFile settings, Map<String, String> columns, String unit) {
        RecordImporter importer = new RecordImporter();
        Optional<Preview> preview = Optional.empty();
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file.toString(), "there is no such file", "Check the path.");
            }
            preview = Optional.of(importer.preview(file, settings));
            if (settings.eContainer() instanceof Scan) {
                return new RecordLook(preview, Optional.empty(), Optional.empty());
            }
            List<String> used = preview.get().channels().stream()
                    .filter(columns::containsKey)
                    .toList();
            List<WantedColumn> wanted = (used.isEmpty() ? candidates(preview.get(), unit) : used)
                    .stream()
                            .limit(MAX_CHANNELS)
                            .map(name -> new WantedColumn(name, columns.getOrDefault(name, unit), true))
                            .toList();
            Recording recording = importer.read(file, settings, wanted);
            List<WantedColumn> plausible = recording.channels().stream()
                    .filter(channel -> Arrays.stream(channel.values()).anyMatch(value -> value > COLDEST))
                    .map(Channel::column)
                    .toList();
            if (used.isEmpty() && !plausible.isEmpty() && plausible.size() < wanted.size()) {
                recording = importer.read(file, settings, plausible);
            }
            return new RecordLook(preview, Optional.of(recording), Optional.empty());
        } catch (InputException e) {
            return new RecordLook(preview, Optional.empty(), Optional.of(e));
        }
    }

    /** The channels whose unit can stand in for the given one, or is not stated. */
    private static List<String> candidates(Preview preview, String unit) {
        return preview.channels().stream()
                .filter(name -> preview.columns().stream()
                        .filter(heading ->
                                heading.name().equals(name) && !heading.unit().isEmpty())
                        .allMatch(heading -> Units.find(heading.unit(), unit).isPresent()))
                .toList();
    }

    /** The columns that were read. */
    public List<Channel> channels() {
        return recording.map(Recording::channels).orElse(List.of());
    }
}
