package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the site and the archives hold, those that cannot be run on Linux included. */
class ContentsTest {
    @Test
    void everyBundleButTheStandaloneApplicationIsInAFeatureOfTheSite() throws IOException {
        Set<String> left = new TreeSet<>(Installation.bundlesIn(Built.CHECKOUT.resolve("bundles")));
        left.removeIf(name -> !name.startsWith("org.retroflux."));
        left.removeAll(Installation.bundlesIn(Built.SITE.resolve("plugins")));

        assertEquals(Set.of("org.retroflux.rcp"), left);
    }

    @Test
    void theWindowsArchiveHasItsScriptAndItsOwnWidgets() throws IOException {
        try (ZipFile archive = new ZipFile(
                Built.ARCHIVES.resolve("retroflux-windows-x86_64.zip").toFile())) {
            List<String> files = archive.stream().map(ZipEntry::getName).toList();

            assertTrue(files.contains("retroflux/retroflux.cmd"));
            assertEquals(List.of("win32.win32.x86_64"), widgetsIn(files));
        }
    }

    /** The command line is the same on every system, so Linux can run this one's. */
    @ParameterizedTest
    @ValueSource(strings = {"aarch64", "x86_64"})
    void aMacArchiveIsAnApplicationThatRunsOnTheUsersJava(String processor, @TempDir Path folder) {
        Shell shell = new Shell(folder).with("JAVA_HOME", System.getProperty("java.home"));
        Path archive = Built.ARCHIVES.resolve("retroflux-macos-" + processor + ".tar.gz");
        shell.run("tar", "-xzf", archive);
        Path contents = folder.resolve("Retroflux.app/Contents");

        assertEquals(
                List.of("cocoa.macosx." + processor),
                widgetsIn(shell.run("tar", "-tzf", archive).out().lines().toList()));
        assertTrue(contents.resolve("MacOS/Retroflux").toFile().canExecute());
        assertTrue(shell.run(contents.resolve("Eclipse/retroflux"), "examples")
                .out()
                .contains("slab-flux"));
    }

    private static List<String> widgetsIn(List<String> files) {
        String fragment = ".*/plugins/org\\.eclipse\\.swt\\.((?:gtk|win32|cocoa)\\..*)_\\d+\\..*\\.jar";
        return files.stream()
                .filter(file -> file.matches(fragment))
                .map(file -> file.replaceFirst(fragment, "$1"))
                .toList();
    }
}
