package org.retroflux.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real records, which lie beside the checkout and not in it. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder below {@code ../shared/data}. Without that folder, the calling test is skipped and says why. */
    public static Path path(String relative) {
        Path checkout = Path.of(System.getProperty("retroflux.checkout", "../.."));
        Path data = checkout.toAbsolutePath().resolve("../shared/data").normalize();
        assumeTrue(Files.isDirectory(data), "The real records are not in ../shared/data");
        return data.resolve(relative);
    }
}
