package org.retroflux.ui.editor;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.retroflux.model.file.CaseResource;
import org.retroflux.ui.editor.session.CaseText;

/** The file of a case, and what it held when it was last read or written. */
final class CaseStore {
    private static final int MAX_BYTES = 16 << 20;

    private final Path path;
    private byte[] content = {};
    private CaseText coding = CaseText.decode(content);
    private List<Long> stamp = List.of();

    CaseStore(Path path) {
        this.path = path;
    }

    static Path pathOf(IEditorInput input) throws IOException {
        if (input instanceof IURIEditorInput located
                && located.getURI() != null
                && "file".equals(located.getURI().getScheme())) {
            return Path.of(located.getURI());
        }
        throw new FileSystemException(input.getName(), null, "it is not a file on a disk");
    }

    /** Says why a file could not be opened, read or saved. */
    static String explain(String verb, IOException cause) {
        String why =
                switch (cause) {
                    case NoSuchFileException missing -> missing.getFile() + " does not exist";
                    case AccessDeniedException denied -> "there is no permission for " + denied.getFile();
                    default -> cause.getMessage();
                };
        return "The case cannot be " + verb + ": " + why + ". Check the path, its permissions and its drive.";
    }

    Path path() {
        return path;
    }

    String load() throws IOException {
        stamp = stamp();
        if (Files.size(path) > MAX_BYTES || !Files.isRegularFile(path)) {
            throw new FileSystemException(
                    path.toString(), null, "it is not a file of at most " + (MAX_BYTES >> 20) + " MB");
        }
        content = Files.readAllBytes(path);
        coding = CaseText.decode(content);
        return coding.text();
    }

    /** Whether saving this text would change the disk; it would if the file has gone. */
    boolean differsFrom(String text) {
        return !Files.exists(path) || !Arrays.equals(coding.encode(text), content);
    }

    void save(String text) throws IOException {
        if (Files.exists(path) && !Files.isWritable(path)) { // replacing it would get round that
            throw new AccessDeniedException(path.toString());
        }
        byte[] written = coding.encode(text);
        CaseResource.replace(path, written);
        content = written;
        stamp = stamp();
        for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
            Job.createSystem("Refreshing " + path, (ICoreRunnable)
                            monitor -> inWorkspace.refreshLocal(IResource.DEPTH_ZERO, monitor))
                    .schedule();
        }
    }

    /** Whether someone else has written the file. */
    boolean changedOnDisk() {
        return Files.exists(path) && !stamp().equals(stamp);
    }

    /** Stops reporting the present change. No text counts as saved from now on. */
    void overlookChange() {
        stamp = stamp();
        content = new byte[0];
    }

    private List<Long> stamp() {
        return List.of(path.toFile().lastModified(), path.toFile().length());
    }
}
