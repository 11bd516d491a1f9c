package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** Several real methods on one case, in a table and overlaid. */
class CompareTest extends WindowTestCase {
    @Test
    void theTableScoresEachMethodAgainstTheTruthAndThePlotOverlaysThem() throws IOException {
        Files.writeString(
                folder.resolve("truth.csv"),
                "time,flux\n"
                        + IntStream.rangeClosed(0, 40)
                                .mapToObj(t -> t + ",20000\n")
                                .collect(Collectors.joining()));
        CaseFile known = CaseFile.open(Files.writeString(folder.resolve("plate.rfx"), """
                <case xmlns="urn:retroflux:case:1" title="Plate">
                  <slab><layer material="steel" thickness="0.01"/></slab>
                  <material name="steel" conductivity="20" density="8000" specificHeat="500"/>
                  <initial temperature="20"/>
                  <boundary name="front" flux="unknown"/>
                  <sensor name="TC" depth="0.001"/>
                  <record file="measurements.csv"/>
                </case>
                """));
        CaseFile forward = known.with("front.flux", "20000")
                .withRecords(List.of())
                .with("study.endTime", "40")
                .with("study.timeStep", "1");
        ResultFolder.write(Retroflux.simulate(forward, 0.02, 1, Progress.NONE), folder, Progress.NONE);
        edit(known.path());

        Ui.command("org.retroflux.ui.results.compare");
        Pane dialog = Pane.dialog("Compare Methods");
        List<Button> ticks = dialog.all(Button.class).stream()
                .filter(button -> Ui.get(button::getSelection))
                .toList();
        Ui.run(() -> ticks.stream().skip(2).forEach(tick -> tick.setSelection(false)));
        dialog.type("True values", "absent.csv");
        dialog.click("Compare");
        dialog.waitForText("absent.csv: ");
        dialog.type("True values", "truth.csv");
        dialog.screenshot("compare-dialog");
        dialog.click("Compare");
        awaitRuns();

        Ui.run(session()::reload);
        Ui.run(() -> session().select(session().entries()));
        Ui.waitUntil(
                "both runs are shown",
                () -> window.all(Combo.class).stream()
                                .flatMap(list -> Arrays.stream(list.getItems()))
                                .filter(page -> page.startsWith("Case as it was run"))
                                .count()
                        == 2);
        window.choose("Show", "Comparison of methods");
        window.screenshot("comparison");
        List<String> table = Files.readAllLines(export("csv", "comparison.csv"));
        assertEquals(3, table.size());
        int error = List.of(table.getFirst().split(",")).indexOf("front flux relative error");
        assertTrue(
                table.get(1).startsWith("auto,")
                        && Double.parseDouble(table.get(1).split(",")[error]) < 5,
                table.toString());
        List<Trace> traces = show("front: Net heat flux").traces();
        assertEquals(2, traces.size());
        assertTrue(
                traces.getFirst().name().endsWith("(auto)"), traces.getFirst().name());
        window.screenshot("comparison-overlay");
    }
}
