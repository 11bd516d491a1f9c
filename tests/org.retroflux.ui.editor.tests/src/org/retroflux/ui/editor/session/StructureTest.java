package org.retroflux.ui.editor.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.retroflux.model.Case;
import org.retroflux.model.Layer;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Slab;
import org.retroflux.model.Source;
import org.retroflux.model.Sphere;
import org.retroflux.model.file.CaseFormatException;
import org.retroflux.ui.editor.OpenCase;
import org.retroflux.ui.editor.entry.FeatureEntry;

/** Changes that reach beyond one value. */
class StructureTest {
    private static CaseSession session(String content) {
        return new CaseSession(Path.of("case.rfx").toAbsolutePath(), OpenCase.xml(content));
    }

    @Test
    void anotherShapeKeepsTheLayersAndWhatRefersToThem() {
        CaseSession session = session(OpenCase.PLATE.replace("<layer", "<layer name='skin'")
                + "<source name='coil' layer='skin' power='1'/>");
        String before = session.document().get();
        new Structure(session).exchange(session.root().getGeometry(), Literals.SPHERE);
        Layer layer = ((Sphere) session.root().getGeometry()).getLayers().getFirst();
        assertEquals(0.01, layer.getThickness());
        assertSame(layer, session.root().getSources().getFirst().getLayer());
        assertEquals(
                List.of(),
                session.findings().all().stream()
                        .filter(finding -> finding.element() instanceof Source)
                        .toList());

        session.undo();
        assertEquals(before, session.document().get());
        assertSame(
                ((Slab) session.root().getGeometry()).getLayers().getFirst(),
                session.root().getSources().getFirst().getLayer());
    }

    @Test
    void removingAMaterialLeavesACaseThatStillOpens() throws CaseFormatException {
        CaseSession session = session(OpenCase.PLATE);
        new Structure(session).remove(List.of(session.root().getMaterials().getFirst()));
        assertNull(((Slab) CaseSession.parse(session.document().get()).getGeometry())
                .getLayers()
                .getFirst()
                .getMaterial());
        assertEquals(
                List.of("Layer › Material: It is missing. State it."),
                session.findings().all().stream().map(Finding::summary).toList());
    }

    @Test
    void aLayerPastedIntoAnotherCaseBringsItsMaterial() throws CaseFormatException {
        CaseSession from = session(OpenCase.PLATE.replace("steel", "brass"));
        CaseSession into = session(OpenCase.PLATE);
        ElementClipboard.copy(from, from.root().getGeometry().eContents());
        ElementClipboard.paste(into);
        ElementClipboard.paste(into);
        Case saved = CaseSession.parse(into.document().get());
        assertEquals(
                List.of("steel", "brass"),
                saved.getMaterials().stream().map(Material::getName).toList());
        assertEquals(
                List.of("steel", "brass", "brass"),
                ((Slab) saved.getGeometry())
                        .getLayers().stream()
                                .map(layer -> layer.getMaterial().getName())
                                .toList());
    }

    @Test
    void typedTextAndCommandsShareOneHistory() {
        CaseSession session = session(OpenCase.PLATE);
        List<String> texts = new ArrayList<>(List.of(session.document().get()));
        new FeatureEntry(session, session.root(), Literals.CASE__TITLE).enter("one", new Object());
        texts.add(session.document().get());
        session.retype(texts.getLast().replace("7900", "7800"));
        texts.add(session.document().get());
        new Structure(session).move(session.root().getSensors().getFirst(), 1);
        for (String text : texts.reversed()) {
            session.undo();
            assertEquals(text, session.document().get());
        }
        assertNull(session.root().getTitle());
        assertEquals(Optional.empty(), session.undoLabel());
    }
}
