package org.retroflux.rcp;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** Chooses where the window's layout, preferences and history of runs are kept, without asking the user. */
final class Workspaces {
    private static final int MOST_WINDOWS = 100;

    private Workspaces() {}

    /** Locks the workspace given with {@code -data}, or else the first one that no other window holds. */
    static void claim() throws IOException {
        Location location = Platform.getInstanceLocation();
        if (location.isSet()) {
            if (!location.lock()) {
                throw new IOException(location.getURL().getPath() + " is in use. Close the other window first.");
            }
            return;
        }
        Path home = home();
        try {
            for (int number = 1; number <= MOST_WINDOWS; number++) {
                Path folder = Files.createDirectories(home.resolve(number == 1 ? "workspace" : "workspace-" + number));
                if (location.set(unescapedUrl(folder), true)) {
                    return;
                }
            }
            throw new IOException("every workspace is locked");
        } catch (IOException e) {
            throw new IOException(
                    "Cannot keep settings in " + home + " (" + e + "). Set RETROFLUX_HOME to another folder.", e);
        }
    }

    private static Path home() {
        String chosen = System.getenv("RETROFLUX_HOME");
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".retroflux")
                : Path.of(chosen).toAbsolutePath();
    }

    /** Equinox reads a location's URL literally, and would create a folder with "%20" in its name. */
    @SuppressWarnings("deprecation")
    private static URL unescapedUrl(Path folder) throws IOException {
        return new URL("file", null, folder.toUri().getPath());
    }
}
