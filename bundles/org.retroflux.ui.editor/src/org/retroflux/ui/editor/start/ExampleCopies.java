package org.retroflux.ui.editor.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.retroflux.core.InputException;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.file.CaseResource;

/** The examples as files in the workspace's metadata, where they outlast a restart. Nothing is saved there. */
public final class ExampleCopies {
    private ExampleCopies() {}

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(ExampleCopies.class))
                .toPath()
                .resolve("examples");
    }

    /**
     * The case file of an example, copied afresh in case the product was updated.
     *
     * @throws InputException if there is no such example
     */
    static Path of(String name) {
        Path shipped = Examples.open(Examples.PREFIX + name).path();
        Path copy = folder().resolve(name);
        try (Stream<Path> files = Files.walk(shipped.getParent())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(shipped.getParent().relativize(file));
                if (!Files.exists(target) || Files.mismatch(file, target) >= 0) {
                    Files.createDirectories(target.getParent());
                    CaseResource.replace(target, Files.readAllBytes(file));
                }
            }
        } catch (IOException e) {
            throw UserFiles.unwritable(copy, e);
        }
        return copy.resolve(shipped.getFileName());
    }

    /** Whether a file is part of an example. */
    public static boolean holds(Path file) {
        return file.startsWith(folder());
    }

    /**
     * Copies a record or mesh of an example to the side of the user's own case.
     *
     * @return the copy, numbered if its name is taken; the file itself if it is no example's or cannot be copied
     */
    public static Path takeAlong(Path file, Path caseFile) {
        try {
            if (!holds(file)) {
                return file;
            }
            Path copy = caseFile.resolveSibling(file.getFileName());
            for (int number = 2; Files.exists(copy) && Files.mismatch(file, copy) >= 0; number++) {
                copy = caseFile.resolveSibling(
                        file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
            }
            return Files.exists(copy) ? copy : Files.copy(file, copy);
        } catch (IOException e) {
            return file;
        }
    }
}
