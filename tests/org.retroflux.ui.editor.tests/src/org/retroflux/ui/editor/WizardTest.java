package org.retroflux.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.Case;
import org.retroflux.testing.UnitSlab;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** From nothing to a result, by the wizard and by an example. */
class WizardTest {
    private static final double FLUX = 50_000;

    private static final String PLATE_MESH = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            1 1 "hot"
            2 2 "plate"
            $EndPhysicalNames
            $Nodes
            4
            1 0 0 0
            2 50 0 0
            3 50 10 0
            4 0 10 0
            $EndNodes
            $Elements
            2
            1 1 2 1 1 1 2
            2 3 2 2 1 1 2 3 4
            $EndElements
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void closeAll() {
        OpenCase.closeAll();
    }

    /**
     * What a German logger would write, in kelvin, 2 and 10 mm deep in a 10 mm plate with k = 20 and ρc = 4e6 under a
     * constant flux.  Its time scale is 20 s, and qL/k is 25 K.
     */
    private Path record() throws IOException {
        Random noise = new Random(1);
        StringBuilder text = new StringBuilder("Zeit [s];Vorn [K];Hinten [K];Spannung [V]\r\n");
        for (int i = 0; i <= 60; i++) {
            double time = i / 2.0;
            text.append(String.format(
                    Locale.GERMANY,
                    "%.1f;%.3f;%.3f;12,0\r\n",
                    time,
                    293.15 + 25 * UnitSlab.step(0.2, time / 20) + 0.02 * noise.nextGaussian(),
                    293.15 + 25 * UnitSlab.step(1, time / 20) + 0.02 * noise.nextGaussian()));
        }
        return Files.writeString(folder.resolve("run 1.csv"), text);
    }

    private Pane wizardAtTheBody(String job) throws IOException {
        return wizardAtTheBody(job, record(), "Decimal mark: comma");
    }

    private static Pane wizardAtTheBody(String job, Path file, String onceRead) {
        Ui.command("org.retroflux.ui.newCase");
        Pane wizard = Pane.dialog("New Case");
        wizard.click(job);
        wizard.click("Next >");
        wizard.type("File", file.toString());
        wizard.waitForText(onceRead);
        wizard.click("Next >");
        return wizard;
    }

    private static void place(Pane wizard, String... coordinates) {
        wizard.click("Next >");
        wizard.waitForText("Spannung\nNot used");
        List<Text> fields = wizard.all(Text.class);
        for (int i = 0; i < coordinates.length; i++) {
            Text field = fields.get(i);
            String typed = coordinates[i];
            Ui.run(() -> field.setText(typed));
        }
    }

    @Test
    void wizardImportEditUndoSolvePlotExport() throws IOException {
        Pane wizard = wizardAtTheBody("Wall");
        wizard.type("Thickness", "1 cm");
        wizard.type("Conductivity", "20");
        wizard.type("Density", "8 g/cm3");
        wizard.type("Specific heat", "500");
        place(wizard, "2", "10 mm");
        wizard.click("Finish");

        OpenCase open = OpenCase.active();
        Case saved = CaseFile.open(folder.resolve("run 1.rfx")).root();
        assertEquals("run 1.csv", saved.getRecords().getFirst().getFile());
        assertNull(saved.getMaterials().getFirst().getReference());

        open.show(open.root().getMaterials().getFirst());
        open.pane().type("Density", "4000");
        open.waitForXml("density=\"4000\"");
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(open.isDirty());

        Ui.command("org.retroflux.ui.solve");
        Pane.window().choose("Show", "front: Net heat flux");
        Path exported = folder.resolve("flux.csv");
        Ui.command("org.retroflux.ui.results.export", Map.of("kind", "csv", "file", exported.toString()));
        Ui.waitUntil("the file is written", () -> Files.exists(exported));
        List<String> lines = Files.readAllLines(exported);
        double unit = lines.getFirst().contains("kW") ? 1000 : 1;
        assertEquals(FLUX, unit * Double.parseDouble(lines.get(31).split(",")[1]), 0.02 * FLUX);
    }

    @ParameterizedTest
    @CsvSource({"Quench probe, 1 6.25", "Pipe wall, 4 0", "2D section, 10 2 40 10", "Mesh, 10 2 40 10"})
    void eachJobEndsInACaseThatTheDefaultMethodTakes(String job, String coordinates) throws IOException {
        Pane wizard = wizardAtTheBody(job);
        if (job.equals("Mesh")) {
            wizard.type(
                    "File",
                    Files.writeString(folder.resolve("plate.msh"), PLATE_MESH).toString());
            wizard.choose("Unit", "mm");
            wizard.choose("Face with the unknown flux", "hot");
        }
        place(wizard, coordinates.split(" "));
        wizard.click("Finish");
        solvable("run 1.rfx");
    }

    @Test
    void aSteadyJobReadsItsFileAsAScan() throws IOException {
        Path file = Files.writeString(
                folder.resolve("scan.csv"),
                "x [mm],y [mm],U [mV]\n"
                        + IntStream.rangeClosed(0, 20)
                                .mapToObj(i -> 5 * i + ",0," + (200 + i) + "\n")
                                .collect(Collectors.joining()));
        Pane wizard = wizardAtTheBody("Corrosion", file, "200");
        wizard.type("Front: current", "2 mA/cm2");
        wizard.screenshot("wizard-body");
        wizard.click("Next >");
        wizard.waitForText("no column is named");
        wizard.type("Column of the potential", "U");
        wizard.screenshot("wizard-scan");
        wizard.click("Finish");
        Problem problem = solvable("scan.rfx");
        assertEquals(0.22, problem.readings().values()[20], 1e-12);
        assertEquals("20", problem.root().getBoundaries().getFirst().getFlux().text());
    }

    @Test
    void aMixedRiverAsksOnlyHowFarDownstreamItsStationsAre() throws IOException {
        Path file = Files.writeString(
                folder.resolve("dye.csv"),
                "time [min],bridge [mg/L],weir [mg/L]\n"
                        + IntStream.range(0, 60)
                                .mapToObj(i -> 2 * i + "," + 9 * Math.exp(-Math.pow(i - 20, 2) / 30) + ","
                                        + 6 * Math.exp(-Math.pow(i - 35, 2) / 60) + "\n")
                                .collect(Collectors.joining()));
        Pane wizard = wizardAtTheBody("River", file, "How it was read");
        Button mixed = wizard.field("Mixed", Button.class);
        Ui.run(() -> {
            mixed.setSelection(true);
            mixed.notifyListeners(SWT.Selection, new Event());
        });
        wizard.click("Next >");
        wizard.waitForText("weir");
        List<Text> fields = wizard.all(Text.class);
        Ui.run(() -> {
            fields.get(0).setText("1000");
            fields.get(1).setText("1.9 km");
        });
        wizard.screenshot("wizard-river");
        wizard.click("Finish");
        Problem problem = solvable("dye.rfx");
        assertEquals(1900, problem.root().getSensors().getLast().getX());
        assertEquals(9e-3, problem.readings().values()[20], 1e-12);
    }

    /** Checks that the wizard has saved a case which the default method takes. */
    private Problem solvable(String name) {
        OpenCase.active();
        CaseFile saved = CaseFile.open(folder.resolve(name));
        Problem problem = Retroflux.read(saved);
        assertEquals(
                List.of(),
                Plan.of(saved, Optional.empty(), Map.of())
                        .method()
                        .solver()
                        .objections(Retroflux.inverseProblem(problem)));
        return problem;
    }

    @Test
    void theWizardOverwritesNoFile() throws IOException {
        Path taken = Files.writeString(folder.resolve("run 1.rfx"), "mine");
        Pane wizard = wizardAtTheBody("Wall");
        place(wizard, "2", "10");
        wizard.waitForText("run 1-2.rfx");
        wizard.type("Save as", taken.toString());
        wizard.waitForText("This file exists");
        assertFalse(Ui.get(wizard.field("Finish", Button.class)::isEnabled));
        wizard.click("Cancel");
    }

    @Test
    void aSearchFindsTheExamplesOfEveryJob() {
        Ui.command("org.retroflux.ui.welcome");
        Text search = Pane.window().field("Search the examples", Text.class);
        Pane window = new Pane(Ui.get(() -> search.getParent().getParent()));
        window.waitForText("Flux into a steel plate");
        assertFalse(window.text().contains("Fouling inside a heated pipe"));
        window.type("Search the examples", "PIPE fouling");
        window.waitForText("Fouling inside a heated pipe");
        assertFalse(window.text().contains("Flux into a steel plate"));
        window.selectRows("Heat at a surface");
        window.waitForText("Flux into a steel plate");
    }

    @Test
    void anExampleIsTwoClicksFromItsResult() {
        Ui.command("org.retroflux.ui.welcome");
        Pane.window().click("Flux into a steel plate");
        OpenCase.active();
        Pane.window().click("Solve");
        Pane.window().choose("Show", "front: Net heat flux");
        assertEquals(
                601,
                Ui.get(() -> Pane.window()
                        .find(PlotCanvas.class)
                        .plot()
                        .traces()
                        .getFirst()
                        .x()
                        .length));
    }
}
