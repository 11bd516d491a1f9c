package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The update site, and an Eclipse IDE that has never seen Retroflux. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class UpdateSiteTest {
    @Test
    void theSiteCarriesNothingThatTheIdeHas() throws IOException {
        Set<String> inBoth = Installation.bundlesIn(Built.SITE.resolve("plugins"));
        inBoth.retainAll(Installation.bundlesIn(Built.PLAIN_IDE.resolve("plugins")));

        assertEquals(Set.of(), inBoth);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+", disabledReason = "needs a display")
    void anIdeWithTheWorkbenchInstalledOpensAndSolvesACase(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder).with("PROBE_CASE", folder.resolve("my case/case.rfx"));
        shell.run("cp", "-R", Built.PLAIN_IDE, "eclipse");
        shell.run("cp", "-R", Built.CHECKOUT.resolve("bundles/org.retroflux.examples/examples/slab-flux"), "my case");
        Installation ide =
                new Installation(folder.resolve("eclipse"), Path.of(System.getProperty("java.home"), "bin/java"));

        ide.install(shell, Built.SITE, "org.retroflux.workbench.feature.group");
        ide.install(shell, Built.PROBE_SITE, ProbeReport.BUNDLE);
        ProbeReport report = new ProbeReport(ide.start(shell, "-data", folder.resolve("workspace"), "-consoleLog"));

        report.assertSolvedInTheCaseEditor();
        assertEquals("org.eclipse.ui.resourcePerspective", report.get("perspective"), "The IDE is left as it was");
    }
}
