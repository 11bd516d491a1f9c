package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/programs.md, against the Linux archive. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class OtherProgramsTest {
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path folder) {
        home = Installation.unpacked(folder).home();
    }

    /** The example's flux peaks at 200 kW/m² after 10 s. */
    private static void assertIsThePeak(String line) {
        String[] words = line.split(" ");
        assertEquals(10, Double.parseDouble(words[0]), 0.3);
        assertEquals(2e5, Double.parseDouble(words[1]), 1e4);
    }

    @Test
    void aPlainJavaProgramSolvesACase(@TempDir Path work) {
        Shell shell = new Shell(work);
        shell.run(home.resolve("retroflux"), "new", "slab-flux", "slab");
        String out = shell.run(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        home.resolve("plugins") + "/*",
                        Built.CHECKOUT.resolve("releng/embedding/src/org/example/embedding/SolveCase.java"),
                        "slab/case.rfx")
                .out();
        assertIsThePeak(out.lines()
                .max(Comparator.comparingDouble(line -> Double.parseDouble(line.split(" ")[1])))
                .orElseThrow());
    }

    @Test
    void thePythonOfTheManualRuns(@TempDir Path work) throws IOException {
        Shell shell = new Shell(work).with("PATH", home + ":" + System.getenv("PATH"));
        assumeTrue(shell.attempt("sh", "-c", "command -v python3").status() == 0, "needs python3");
        String page = Files.readString(Built.CHECKOUT.resolve("docs/programs.md"));
        assertIsThePeak(shell.run("python3", "-c", page.split("```python")[1].split("```")[0])
                .out());
    }
}
