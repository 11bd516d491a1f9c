package org.retroflux.io.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.retroflux.core.InputException;
import org.retroflux.model.file.CaseResource;

/** Paths that a user gives, and the errors for those that cannot be used. */
public final class UserFiles {
    private UserFiles() {}

    /**
     * The path that a user typed.
     *
     * @throws InputException if it is none on this system
     */
    public static Path path(String typed) {
        if (typed.isBlank()) {
            throw new InputException("Path \"" + typed + "\"", "it is empty", "Name a file or folder.");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new InputException(
                    typed,
                    "the path has a character that this system or locale does not allow",
                    "Rename it, or run in a UTF-8 locale such as LC_ALL=C.UTF-8.");
        }
    }

    /** Makes a folder and those above it, unless it is there, if only through a link. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /**
     * Writes one file whole or not at all, in place of any that is there.
     *
     * @throws InputException if it cannot be written
     */
    public static void write(Path file, Content content) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            createFolder(file.toAbsolutePath().getParent());
            CaseResource.replace(file, bytes.toByteArray());
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** The error for a file or folder that could not be written. */
    public static InputException unwritable(Path target, IOException cause) {
        return new InputException(
                target.toString(),
                "it cannot be written (" + reason(cause) + ")",
                "Check the permissions and the free space, close programs that have its files open, or choose "
                        + "another place.");
    }

    static String reason(IOException cause) {
        return switch (cause) {
            case AccessDeniedException denied -> "permission denied";
            case NoSuchFileException absent -> absent.getFile() + " does not exist";
            case FileAlreadyExistsException taken -> taken.getFile() + " is in the way";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(cause.getMessage());
        };
    }
}
