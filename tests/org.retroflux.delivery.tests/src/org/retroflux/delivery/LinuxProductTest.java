package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked under a path with a space on a machine without Java. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LinuxProductTest {
    private static Installation product;
    private static Path retroflux;
    private static Path tools;

    private Path work;
    private Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Shell shell = new Shell(programs);
        product = Installation.unpacked(programs);
        retroflux = product.home().resolve("retroflux");

        tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "uname")) {
            String place = shell.run("sh", "-c", "command -v " + tool).out().strip();
            Files.copy(Path.of(place), tools.resolve(tool));
        }
    }

    @BeforeEach
    void hideJava(@TempDir Path folder) {
        work = folder;
        shell = new Shell(work)
                .with("PATH", tools)
                .without("JAVA_HOME")
                .with("RETROFLUX_HOME", work.resolve("my settings"));
    }

    @Test
    void solvesAnExampleWithoutADisplay() throws IOException {
        shell.without("DISPLAY").run(retroflux, "solve", "example:slab-flux", "--out", "the result");

        Results.assertSolved(work.resolve("the result"), "auto");
    }

    @Test
    void readsAnAccentedPathInTheBareLocale() {
        // The shell spells the name, since this JVM may itself be unable to.
        String script = "name=$(printf 'Pr\\303\\274fung'); \"$0\" new slab-flux $name && \"$0\" check $name/case.rfx";

        shell.with("LC_ALL", "C").attempt("/bin/sh", "-c", script, retroflux).assertStatus(0);
        new Shell(work).run("sh", "-c", "rm -r $(printf 'Pr\\303\\274fung')");
    }

    @Test
    void runsAThirdPartysMethodOnceItIsInstalled() throws IOException {
        assertFalse(shell.run(retroflux, "methods").out().contains("steepest-descent"));

        product.install(shell, Built.EXAMPLE_SITE, "org.example.descent");

        assertTrue(shell.run(retroflux, "methods").out().contains("steepest-descent"));
        shell.run(retroflux, "solve", "example:slab-flux", "--method", "steepest-descent", "--out", "result");
        Results.assertSolved(work.resolve("result"), "steepest-descent");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+", disabledReason = "needs a display")
    void opensTheCaseOnItsCommandLineInTheWorkbench() throws IOException {
        product.install(shell, Built.PROBE_SITE, ProbeReport.BUNDLE);
        shell.run(retroflux, "new", "slab-flux", "my case");

        shell.with("RETROFLUX_JAVA_OPTIONS", "-Declipse.consoleLog=true");
        ProbeReport report = new ProbeReport(shell.run(retroflux, "my case/case.rfx"));

        report.assertSolvedInTheCaseEditor();
        assertEquals("org.retroflux.ui.perspective", report.get("perspective"));
        assertTrue(Path.of(report.get("result")).startsWith(work.resolve("my settings/workspace")));
    }

    @Test
    void saysThatTheWorkbenchNeedsADisplay() {
        Shell.Outcome outcome =
                shell.without("DISPLAY", "WAYLAND_DISPLAY").attempt(retroflux).assertStatus(2);

        assertTrue(outcome.err().contains("needs a display"), outcome.err());
    }

    @Test
    void refusesToOpenAMissingCase() {
        Shell.Outcome outcome =
                shell.with("DISPLAY", "unused").attempt(retroflux, "absent.rfx").assertStatus(2);

        assertTrue(outcome.err().contains("absent.rfx: there is no such file"), outcome.err());
    }
}
