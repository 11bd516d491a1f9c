package org.retroflux.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** The forms follow the physics of the case. */
class PhysicsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void closeAll() {
        OpenCase.closeAll();
    }

    @Test
    void aChangeOfPhysicsChangesTheFieldsTheirWordsAndTheirUnits() throws IOException {
        OpenCase open = OpenCase.of(folder, """
                <rectangle width="0.1"><layer material="steel" thickness="0.01"/></rectangle>
                <material name="steel" conductivity="16"/>
                <boundary name="front" temperature="1"/>
                <scan name="probe" x="0 to 0.1 by 0.01"/>
                """);
        Pane pane = open.pane();
        open.show(open.root().getBoundaries().getFirst());
        pane.waitForText("Emissivity");
        assertFalse(pane.text().contains("Pressure"));

        pane.click("Overview");
        pane.choose("Physics", "electric");
        open.show(open.root().getBoundaries().getFirst());
        pane.type("Potential", "250 mV");
        open.waitForXml("potential=\"0.25\"");
        assertFalse(pane.text().contains("Emissivity"));
        open.show(open.root().getScans().getFirst());
        pane.type("Noise", "2 uV");
        Ui.waitUntil(
                "the noise is in V",
                () -> Objects.equals(2e-6, open.root().getScans().getFirst().getNoise()));
        assertEquals(List.of("state", "flux"), List.of(Ui.get(pane.field("Measures", Combo.class)::getItems)));
    }

    @Test
    void aToleranceIsTypedInTheUnitOfItsValue() throws IOException {
        OpenCase open = OpenCase.of(
                folder,
                OpenCase.PLATE.replace("depth=\"0.002\"/>", "depth=\"0.002\"><tolerance of=\"depth\"/></sensor>"));
        open.show(open.root().getSensors().getFirst().getTolerances().getFirst());
        open.pane().type("Standard deviation", "0.2");
        open.waitForXml("deviation=\"0.0002\"");
    }

    @Test
    void moreCanBeSaidOfAnUnknownThanItsBounds() throws IOException {
        OpenCase open = OpenCase.of(folder, OpenCase.PLATE);
        open.show(open.root().getBoundaries().getFirst());
        open.pane().click("More");
        open.pane().choose("Varies with", "never");
        open.pane().type("Known factor", "exp(-t)");
        open.waitForXml("<unknown varies=\"never\" factor=\"exp(-t)\"/>");
        open.pane().choose("Varies with", "usual");
        open.pane().type("Known factor", "");
        open.waitForXml("<boundary name=\"front\" flux=\"unknown\"/>");
    }
}
