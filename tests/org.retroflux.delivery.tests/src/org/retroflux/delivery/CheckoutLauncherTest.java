package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./retroflux} in a fresh checkout under a path with a space, called from elsewhere through a link. */
class CheckoutLauncherTest {
    private static Path checkout;
    private static Path link;
    private static Path work;
    private static List<Shell.Outcome> firstRuns;

    @BeforeAll
    static void runThreeTimesAtOnce(@TempDir Path folder) throws IOException {
        checkout = Files.createDirectory(folder.resolve("fresh checkout"));
        work = Files.createDirectory(folder.resolve("work"));
        link = Files.createSymbolicLink(work.resolve("link"), checkout.resolve("retroflux"));
        Shell shell = new Shell(work);
        shell.run(
                "tar",
                "-cf",
                "sources.tar",
                "--exclude=target",
                "-C",
                Built.CHECKOUT,
                "retroflux",
                "bundles",
                "releng",
                "targetplatform");
        shell.run("tar", "-xf", "sources.tar", "-C", checkout);

        List<CompletableFuture<Shell.Outcome>> runs = Stream.of("a", "b", "c")
                .map(out -> CompletableFuture.supplyAsync(
                        () -> shell.run(link, "solve", "example:slab-flux", "--out", out),
                        run -> Thread.ofVirtual().start(run)))
                .toList();
        firstRuns = runs.stream().map(CompletableFuture::join).toList();
    }

    @Test
    void runsThatOverlapAllSucceedAndBuildOnce() throws IOException {
        for (String out : List.of("a", "b", "c")) {
            Results.assertSolved(work.resolve(out), "auto");
        }
        List<String> built =
                firstRuns.stream().flatMap(run -> built(run).stream()).toList();

        assertTrue(built.contains("org.retroflux.core"), built::toString);
        assertEquals(built.stream().distinct().toList(), built);
        assertFalse(built.stream().anyMatch(bundle -> bundle.contains(".ui")), built::toString);
    }

    @Test
    void buildsOnlyWhatChanged() throws IOException {
        Shell shell = new Shell(work);
        assertEquals("", shell.run(link, "examples").err());

        Files.writeString(checkout.resolve("bundles/org.retroflux.cli/src/Added.java"), "class Added {}");

        assertEquals(List.of("org.retroflux.cli"), built(shell.run(link, "examples")));
    }

    @Test
    void leavesTheHeapSizeToTheUser() {
        Shell shell = new Shell(work)
                .with("JAVA_TOOL_OPTIONS", "-Xmx512m")
                .with("RETROFLUX_JAVA_OPTIONS", "-XX:+PrintFlagsFinal");

        assertTrue(shell.run(link, "examples").out().matches("(?s).* MaxHeapSize += " + (512 << 20) + " .*"));
    }

    private static List<String> built(Shell.Outcome run) {
        return run.err()
                .lines()
                .filter(line -> line.startsWith("Building org."))
                .map(line -> line.split(" ")[1])
                .toList();
    }
}
