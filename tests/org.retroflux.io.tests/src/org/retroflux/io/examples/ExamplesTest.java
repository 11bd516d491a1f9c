package org.retroflux.io.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;

class ExamplesTest {
    @TempDir
    Path folder;

    @Test
    void everyExampleIsDescribedAndValid() {
        assertTrue(
                Examples.list().stream().map(Example::name).toList().containsAll(List.of("slab-flux", "quench-probe")));
        for (Example example : Examples.list()) {
            assertFalse(example.notes().isBlank() || example.title().equals(example.name()), example.name());
            CaseFile file = Examples.open(Examples.PREFIX + example.name());
            assertEquals(List.of(), file.validate());
            file.root().getRecords().forEach(record -> assertTrue(Files.exists(file.resolve(record)), example.name()));
        }
    }

    @Test
    void theTemporaryFolderGoesByTheExamplesName() {
        CaseFile file = Examples.open("example:slab-flux");
        assertEquals(
                "example:slab-flux reads example:slab-flux/measurements.csv",
                Examples.relabel(file.path() + " reads "
                        + file.resolve(file.root().getRecords().getFirst())));
    }

    @Test
    void aCopyOverwritesNothingAndIsNotLeftHalfDone() throws IOException {
        Files.writeString(folder.resolve("measurements.csv"), "mine");
        assertThrows(InputException.class, () -> Examples.copy("slab-flux", folder));
        assertEquals("mine", Files.readString(folder.resolve("measurements.csv")));
        assertFalse(Files.exists(folder.resolve("case.rfx")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"slab", "", "../examples/slab-flux", "README.md"})
    void aWrongNameGetsTheList(String name) {
        assertTrue(assertThrows(InputException.class, () -> Examples.open("example:" + name))
                .remedy()
                .contains("slab-flux"));
    }

    @Test
    void examplesAreFoundInAJarAndInAFolderWithAnyName() throws IOException {
        Path root = Files.createDirectories(folder.resolve("a b+%/examples/one"))
                .getParent()
                .getParent();
        Path jar = root.resolve("examples.jar");
        try (JarOutputStream entries = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("examples/README.md", "examples/one/case.rfx")) {
                entries.putNextEntry(new JarEntry(name));
                Files.copy(Files.writeString(root.resolve(name), name), entries);
            }
        }
        for (Path entry : List.of(jar, root)) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {entry.toUri().toURL()}, null)) {
                Map<String, URL> files = ShippedFiles.onClassPath(loader);
                assertEquals(Set.of("README.md", "one/case.rfx"), files.keySet());
                assertTrue(files.get("one/case.rfx").toString().endsWith("examples/one/case.rfx"));
            }
        }
    }
}
