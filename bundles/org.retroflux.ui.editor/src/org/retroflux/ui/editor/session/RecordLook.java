package org.retroflux.ui.editor.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.Preview;
import org.retroflux.io.records.RecordImporter;
import org.retroflux.model.RecordFile;
import org.retroflux.ui.units.Units;

/**
 * How a record reads with its present settings.
 *
 * @param preview empty if the file holds no table
 * @param recording empty if there is a fault
 */
public record RecordLook(Optional<Preview> preview, Optional<Recording> recording, Optional<InputException> fault) {
    private static final int MAX_CHANNELS = 64;
    /** In °C. A column that stays below this is a difference in K, such as an uncertainty. */
    private static final double COLDEST = -260;

    /** Reads the given columns or, if the file has none of them, the first that may hold temperatures. */
    static RecordLook of(Path file, RecordFile settings, List<String> columns) {
        RecordImporter importer = new RecordImporter();
        Optional<Preview> preview = Optional.empty();
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file.toString(), "there is no such file", "Check the path.");
            }
            preview = Optional.of(importer.preview(file, settings));
            List<String> used =
                    preview.get().channels().stream().filter(columns::contains).toList();
            List<WantedColumn> wanted = (used.isEmpty() ? temperatures(preview.get()) : used)
                    .stream()
                            .limit(MAX_CHANNELS)
                            .map(name -> new WantedColumn(name, "°C", true))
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

    /** The channels whose unit is one of temperature, or is not stated. */
    private static List<String> temperatures(Preview preview) {
        return preview.channels().stream()
                .filter(name -> preview.columns().stream()
                        .filter(heading ->
                                heading.name().equals(name) && !heading.unit().isEmpty())
                        .allMatch(heading -> Units.find(heading.unit(), "°C").isPresent()))
                .toList();
    }

    /** The columns that were read. */
    public List<Channel> channels() {
        return recording.map(Recording::channels).orElse(List.of());
    }
}
