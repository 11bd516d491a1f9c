package org.retroflux.core.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.retroflux.core.InputException;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;

/** The errors for a file that is not there to be read. */
final class InputFiles {
    private InputFiles() {}

    static InputStream open(Path file, String kind) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), absence(file, kind), "Check the path and its spelling.");
        }
        return Files.newInputStream(file);
    }

    /** The path of a record, which must be there. */
    static Path existing(CaseFile file, RecordFile record) {
        Path path = file.resolve(record);
        if (!Files.isRegularFile(path)) {
            throw file.error(
                    record,
                    Literals.RECORD_FILE__FILE,
                    absence(path, "record") + ": " + path,
                    "Check the path; in a case it is relative to the case file.");
        }
        return path;
    }

    /** Why a path is no regular file. A device or pipe is refused too: it might never end. */
    static String absence(Path file, String kind) {
        return Files.exists(file) ? "the " + kind + " is not a file" : "the " + kind + " file does not exist";
    }

    static InputException unreadable(Path file, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException(
                file.toString(), "the file cannot be read (" + why + ")", "Check its permissions and its drive.");
    }
}
