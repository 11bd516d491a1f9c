package org.retroflux.io.examples;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.retroflux.io.results.UserFiles;

/** Examples as real files, which readers need. Each process has its own temporary folder, removed when it ends. */
final class Unpacked {
    private static final Map<String, Path> CASES = new HashMap<>();

    private Unpacked() {}

    static synchronized Path caseFile(String name) {
        Path known = CASES.get(name);
        if (known == null || !Files.exists(known)) {
            CASES.put(name, unpack(name));
        }
        return CASES.get(name);
    }

    private static Path unpack(String name) {
        Examples.filesOf(name); // refuses a wrong name before anything is made
        try {
            Path folder = Files.createTempDirectory("retroflux-example-")
                    .toAbsolutePath()
                    .normalize();
            folder.toFile().deleteOnExit();
            Path caseFile = Examples.copy(name, folder);
            try (Stream<Path> files = Files.walk(folder)) {
                files.forEach(file -> file.toFile().deleteOnExit());
            }
            return caseFile;
        } catch (IOException e) {
            throw UserFiles.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    static synchronized String relabel(String text) {
        String relabelled = text;
        for (Map.Entry<String, Path> example : CASES.entrySet()) {
            String label = Examples.PREFIX + example.getKey();
            relabelled = relabelled
                    .replace(example.getValue().toString(), label)
                    .replace(example.getValue().getParent() + File.separator, label + "/");
        }
        return relabelled;
    }
}
