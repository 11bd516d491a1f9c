package org.retroflux.studies.live;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.retroflux.core.InputException;
import org.retroflux.core.result.Dataset;
import org.retroflux.io.results.Csv;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.ResultTables;
import org.retroflux.io.results.UserFiles;

/** The CSV files of a watch, named and laid out as those of a result folder. Each stretch is appended in whole rows. */
public final class GrowingTables {
    private final Path folder;
    private boolean begun;

    /**
     * Writes nothing yet.
     *
     * @throws InputException if the folder holds a finished result, whose files would be spoilt
     */
    public GrowingTables(Path folder) {
        this.folder = folder;
        if (Files.exists(folder.resolve(ResultFolder.SUMMARY))) {
            throw new InputException(folder.toString(), "it holds a finished result", "Choose another folder.");
        }
    }

    /** Appends the next stretch of each output; the first replaces the files of an earlier watch. */
    public void append(List<Dataset> stretch) {
        try {
            if (!begun) {
                UserFiles.createFolder(folder);
            }
            for (Map.Entry<String, Dataset> table :
                    ResultFolder.fileNames(stretch).entrySet()) {
                Files.writeString(
                        folder.resolve(table.getKey()),
                        text(table.getValue(), !begun),
                        StandardOpenOption.CREATE,
                        begun ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
            }
            begun = true;
        } catch (IOException e) {
            throw UserFiles.unwritable(folder, e);
        }
    }

    /** The rows of a stretch as CSV. */
    public static String text(Dataset stretch, boolean withHeader) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Csv.write(ResultTables.of(stretch), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String table = bytes.toString(StandardCharsets.UTF_8);
        return withHeader ? table : table.substring(table.indexOf('\n') + 1);
    }
}
