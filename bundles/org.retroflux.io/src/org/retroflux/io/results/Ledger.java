package org.retroflux.io.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.InputException;

/**
 * The files of a folder that Retroflux wrote, as its summary lists them. A file that was changed since is the user's.
 *
 * @param hashes the SHA-256 of each, by name
 * @param hasSummary whether the folder has a summary that Retroflux wrote
 */
record Ledger(Map<String, String> hashes, boolean hasSummary) {
    static Ledger of(Path folder) throws IOException {
        Optional<JsonObject> summary = SummaryReader.find(folder);
        Map<String, String> hashes = new LinkedHashMap<>();
        if (summary.isPresent() && summary.get().get("files") instanceof JsonObject files) {
            files.asMap().forEach((name, hash) -> {
                if (FileNames.isPlain(name) && hash.isJsonPrimitive()) {
                    hashes.put(name, hash.getAsString());
                }
            });
        }
        return new Ledger(hashes, summary.isPresent());
    }

    /** Whether the file is still what Retroflux wrote under its name. */
    boolean owns(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        if (name.equals(ResultFolder.SUMMARY)) {
            return hasSummary;
        }
        return hashes.containsKey(name) && hashes.get(name).equals(Hashes.of(file));
    }

    /** Refuses a file that is in the way of a new one and not Retroflux's to replace. */
    void requireReplaceable(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !owns(file)) {
            throw new InputException(
                    file.toString(),
                    (hashes.containsKey(file.getFileName().toString())
                                    ? "the file was changed after Retroflux wrote it"
                                    : "Retroflux did not write this file")
                            + ", and the result would overwrite it",
                    "Move it away, or choose another folder for the result.");
        }
    }
}
