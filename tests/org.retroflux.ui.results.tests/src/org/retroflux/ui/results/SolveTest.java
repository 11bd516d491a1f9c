package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** From a case in the editor to files on disk, with the real solvers. */
class SolveTest extends WindowTestCase {
    private static final String SOLVE = "org.retroflux.ui.solve";

    @Test
    void solvesPlotsAndExports() throws IOException {
        CaseFile file = example("quench-probe");
        edit(file.path());
        Ui.command(SOLVE);
        Result result = session().open(awaitRuns()).result().orElseThrow();

        assertEquals(
                "Surface temperature (°C)", show("surface: Boiling curve").x().heading());
        window.screenshot("boiling-curve");
        assertTrue(Files.readString(export("abaqus", "film.inp")).contains("*FILM PROPERTY"));
        assertArrayEquals(
                result.fits().getFirst().residuals(),
                show("Residuals").traces().getFirst().y().estimate());
        window.screenshot("residuals");
        assertArrayEquals(
                result.fits().getFirst().fitted(),
                show("Measured and fitted").traces().getLast().y().estimate());
        window.screenshot("fit");
        window.choose("Show", "Summary");
        window.waitForText("Sensor Centre\tfits");
        window.screenshot("summary");

        Band flux = result.history("surface", Measure.FLUX).orElseThrow().values();
        Plot plot = show("surface: Net heat flux");
        assertSame(flux, plot.traces().getFirst().y());
        assertEquals("Net flux, positive into the body. Shaded: 95 % band.", plot.note());
        window.screenshot("flux");

        String[] row = Files.readAllLines(export("csv", "flux.csv")).get(101).split(",");
        assertEquals(flux.estimate()[100], plot.y().unit().toSi(Double.parseDouble(row[1])), 1e-3);
        assertEquals(flux.upper()[100], plot.y().unit().toSi(Double.parseDouble(row[3])), 1e-3);
        String svg = Files.readString(export("svg", "flux.svg"));
        assertTrue(svg.contains(plot.note()) && svg.contains(plot.y().heading()), svg);
        assertDrawsTheTrace(new ImageData(export("png", "flux.png").toString()));
        assertTrue(Files.readString(export("report", "report.html"))
                .contains(file.root().getTitle()));
        try (ZipFile workbook = new ZipFile(export("xlsx", "run.xlsx").toFile())) {
            assertNotNull(workbook.getEntry("xl/worksheets/sheet2.xml"));
        }
        assertArrayEquals(
                flux.estimate(),
                ResultFolder.read(export("folder", "out"))
                        .history("surface", Measure.FLUX)
                        .orElseThrow()
                        .values()
                        .estimate());
        assertArrayEquals(
                result.times(),
                Retroflux.read(CaseFile.open(export("case", "elsewhere.rfx")))
                        .readings()
                        .times());
    }

    @Test
    void solvesTheCaseThatWasEditedLastWhenAnotherEditorIsOnTop() {
        Path wanted = example("pipe-fouling").path();
        edit(wanted);
        edit(example("slab-flux").path());
        edit(wanted);
        Ui.command("org.retroflux.ui.welcome");
        Ui.command(SOLVE);
        assertEquals(wanted, awaitRuns().caseFile());
    }

    @Test
    void simulatesEachLoadCaseAndOverlaysThem() throws IOException {
        edit(Files.writeString(folder.resolve("loads.rfx"), """
        <case xmlns="urn:retroflux:case:1" title="Plate">
          <slab><layer material="steel" thickness="0.01"/></slab>
          <material name="steel" conductivity="20" density="8000" specificHeat="500"/>
          <initial temperature="20"/>
          <boundary name="front" flux="unknown"/>
          <sensor name="Back" depth="0.01"/>
          <loadCase name="cold"/>
          <loadCase name="hot"><initial temperature="120"/></loadCase>
          <study endTime="100" timeStep="1"/>
        </case>
        """));
        Ui.command("org.retroflux.ui.simulate");
        Pane dialog = Pane.dialog("Simulate");
        dialog.click("Simulate");
        dialog.waitForText("a simulation needs every value");
        dialog.type("front, flux", "12 kW/m2");
        dialog.type("Noise", "0");
        dialog.screenshot("simulate-dialog");
        dialog.click("Simulate");
        awaitRuns();

        window.choose("Show", "Simulated readings");
        Ui.waitUntil("both load cases are drawn", () -> plot().traces().size() == 2);
        // Late on, the back face has risen by q t / (ρ c L) − q L / (6 k) = 30 K − 1 K.
        assertEquals(49, plot().traces().get(0).y().estimate()[100], 0.01);
        assertEquals(149, plot().traces().get(1).y().estimate()[100], 0.01);
        assertFalse(Ui.get(() -> Ui.page().getActiveEditor().isDirty()));
        window.screenshot("load-cases");
    }

    @Test
    void aPlannedTestIsForecastWithoutARecord() throws IOException {
        edit(Files.writeString(folder.resolve("plan.rfx"), """
                <case xmlns="urn:retroflux:case:1" title="Plan">
                  <slab><layer material="steel" thickness="0.01"/></slab>
                  <material name="steel" conductivity="20" density="8000" specificHeat="500"/>
                  <initial temperature="20"/>
                  <boundary name="front" flux="unknown"/>
                  <sensor name="TC" depth="0.001"/>
                  <study endTime="40" timeStep="1"/>
                  <design noise="0.02"><guess of="front.flux" value="1000*t"/></design>
                </case>
                """));
        Ui.command("org.retroflux.ui.results.design");
        assertTrue(session().open(awaitRuns()).outcome().datasets().stream()
                .anyMatch(dataset -> dataset.id().equals("forecast")));
        assertEquals(
                20_000, show("front: Net heat flux").traces().getFirst().y().estimate()[20], 500);
    }

    @Test
    void anExportThatCannotBeWrittenSaysSo() throws IOException {
        run("Ramp", Made.result(List.of(Made.flux(11, time -> 1e4 * time))));
        show("front: Net heat flux");
        Path blocked = Files.writeString(folder.resolve("taken"), "mine").resolve("flux.csv");

        Ui.command("org.retroflux.ui.results.export", Map.of("kind", "csv", "file", blocked.toString()));
        Pane dialog = Pane.dialog("Nothing was exported");
        dialog.waitForText("it cannot be written");
        dialog.click("OK");
        assertEquals("mine", Files.readString(blocked.getParent()));
    }

    private void assertDrawsTheTrace(ImageData picture) {
        RGB colour = Ui.get(() -> Theme.of(canvas()).series(0).getRGB());
        long coloured = IntStream.range(0, picture.width * picture.height)
                .filter(i -> picture.palette
                        .getRGB(picture.getPixel(i % picture.width, i / picture.width))
                        .equals(colour))
                .count();
        assertTrue(coloured > picture.width / 2, coloured + " pixels of the trace");
    }
}
