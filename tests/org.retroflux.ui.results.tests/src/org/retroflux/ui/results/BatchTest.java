package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** A sweep from the dialog to its table. */
class BatchTest extends WindowTestCase {
    @Test
    void aSweepGivesARowAndAFolderForEachValueAndABadValueFailsAlone() throws IOException {
        edit(Files.writeString(folder.resolve("plate.rfx"), """
                <case xmlns="urn:retroflux:case:1">
                  <slab><layer material="steel" thickness="0.01"/></slab>
                  <material name="steel" conductivity="20"/>
                  <boundary name="front" flux="10000"/>
                  <boundary name="back" temperature="0"/>
                  <sensor name="TC" depth="0"/>
                  <study steady="true"/>
                </case>
                """));
        Ui.command("org.retroflux.ui.results.batch");
        Pane dialog = Pane.dialog("Batch");
        dialog.click("Run");
        dialog.waitForText("Say where the results go");
        dialog.type("Folder", "sweep");
        dialog.type("Sweeps", "steel.conductivity=8,-1");
        dialog.click("Run");
        dialog.waitForText("\tfailed\t-1");
        assertTrue(dialog.text().contains("\t12.5"), "q L / k, in " + dialog.text());
        assertTrue(Files.exists(folder.resolve("sweep/8/measurements.csv")));
        dialog.screenshot("batch");
        dialog.click("Close");
    }
}
