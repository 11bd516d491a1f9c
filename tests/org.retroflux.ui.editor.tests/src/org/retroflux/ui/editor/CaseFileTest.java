package org.retroflux.ui.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** Opening, saving and reloading. */
class CaseFileTest {
    private static final String HAND_WRITTEN = "<?xml version='1.0' encoding='%s'?>\r\n<!-- 20 °C -->\r\n"
            + OpenCase.xml(OpenCase.PLATE).replace("\"16\"", "'1.60e1'  ").replace("\n", "\r\n\r\n");

    @TempDir
    Path folder;

    @BeforeEach
    void reset() {
        OpenCase.closeAll();
    }

    private Path file() {
        return folder.resolve("plate.rfx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void savingAndReopeningChangesNothing(String encoding) throws IOException {
        byte[] original = HAND_WRITTEN.formatted(encoding).getBytes(encoding);
        OpenCase open = OpenCase.of(folder, original);
        for (String page :
                List.of("Geometry", "Materials", "Boundaries and sources", "Sensors and records", "Study", "XML")) {
            open.pane().click(page);
        }
        assertFalse(open.isDirty());
        Ui.run(() -> open.editor().doSave(null));
        assertArrayEquals(original, Files.readAllBytes(file()));

        OpenCase.closeAll();
        assertEquals(
                HAND_WRITTEN.formatted(encoding),
                OpenCase.named(file().toString()).text());
    }

    @Test
    void anEditIsSavedWithTheCommentsSpellingAndLineEndsOfTheFile() throws IOException {
        OpenCase open = OpenCase.of(folder, HAND_WRITTEN.formatted("ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1));
        open.pane().type("Title", "Plate µ → 1");
        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        Ui.waitUntil("it is saved", () -> !open.isDirty());
        assertEquals("Plate µ → 1", CaseFile.open(file()).root().getTitle());
        assertTrue(Files.readString(file()).contains("<!-- 20 °C -->\r\n"));
        assertTrue(Files.readString(file()).contains("conductivity=\"1.60e1\""));
    }

    @Test
    void aBrokenCaseOpensInTheSourcePageWithItsErrorMarkedAndLosesNothing() throws IOException {
        String broken = OpenCase.xml(OpenCase.PLATE).replace("<boundary", "<!-- keep me --><boundry");
        OpenCase open = OpenCase.of(folder, broken.getBytes(StandardCharsets.UTF_8));
        open.pane().waitForText("Line 5: <boundry> cannot stand inside <case>");
        assertEquals(broken, Ui.get(open.pane().find(StyledText.class)::getText));
        assertEquals(List.of("<!-- keep me --><boundry name=\"front\" flux=\"unknown\"/>"), Ui.get(() -> marked(open)));
        Ui.waitUntil("it is listed", () -> OpenCase.problems().stream().anyMatch(problem -> problem.endsWith("@5")));
        Ui.run(() -> assertThrows(InputException.class, () -> open.editor().getAdapter(CaseFile.class)));

        open.pane().click("Materials");
        assertTrue(Ui.get(open.editor()::showsSource));
        Ui.run(() -> open.editor().doSave(null));
        assertEquals(broken, Files.readString(file()));

        StyledText source = open.pane().find(StyledText.class);
        Ui.run(() -> source.replaceTextRange(broken.indexOf("boundry") + 5, 0, "a"));
        open.pane().click("Boundaries and sources");
        open.pane().waitForText("Boundary \"front\"");
        Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
        Ui.waitUntil("it is saved", () -> !open.isDirty());
        assertEquals(broken.replace("boundry", "boundary"), Files.readString(file()));
    }

    private static List<String> marked(OpenCase open) throws BadLocationException {
        IAnnotationModel marks = open.editor()
                .source()
                .getDocumentProvider()
                .getAnnotationModel(open.editor().getEditorInput());
        List<String> texts = new ArrayList<>();
        for (Annotation mark : (Iterable<Annotation>) marks::getAnnotationIterator) {
            if (mark.getType().endsWith(".error")) {
                texts.add(
                        open.session().document().get(marks.getPosition(mark).offset, marks.getPosition(mark).length));
            }
        }
        return texts;
    }

    @Test
    void aFaultyValueIsMarkedAtItsAttribute() throws IOException {
        OpenCase open = OpenCase.of(folder, OpenCase.PLATE.replace("7900", "-1"));
        open.pane().click("XML");
        assertEquals(List.of("density=\"-1\""), Ui.get(() -> marked(open)));
    }

    @Test
    void aChangeFromOutsideIsLoadedAtOnceOrOnRequest() throws IOException {
        OpenCase open = OpenCase.of(folder, OpenCase.PLATE);
        open.pane().click("Materials");
        Files.writeString(file(), OpenCase.xml(OpenCase.PLATE.replace("7900", "7850.5")));
        open.pane().waitForText("7850.5 kg/m³");
        assertFalse(open.isDirty());

        open.pane().type("Density", "8000");
        Files.writeString(file(), OpenCase.xml(OpenCase.PLATE));
        Pane.dialog("File Changed").click("Keep mine");
        assertTrue(open.text().contains("8000") && open.isDirty());
        Files.writeString(file(), OpenCase.xml(OpenCase.PLATE.replace("7900", "10")));
        Pane.dialog("File Changed").click("Reload");
        open.waitForXml("density=\"10\"");
        Ui.run(open.session()::undo);
        open.waitForXml("density=\"8000\"");
    }

    @Test
    void savingElsewhereKeepsTheRecordInReach() throws IOException {
        OpenCase open = OpenCase.of(folder, OpenCase.PLATE);
        Path elsewhere = Files.createDirectory(folder.resolve("a b")).resolve("copy.rfx");
        Ui.run(() -> open.editor().saveAs(elsewhere));
        assertEquals(
                "../run.csv",
                CaseFile.open(elsewhere).root().getRecords().getFirst().getFile());
        assertFalse(open.isDirty());
        assertEquals(OpenCase.xml(OpenCase.PLATE), Files.readString(file()));
    }

    @Test
    void aSavedExampleTakesItsRecordAlongAndOverwritesNone() throws IOException {
        Path other = Files.writeString(folder.resolve("measurements.csv"), "mine");
        OpenCase open = OpenCase.named("example:slab-flux");
        Ui.run(() -> open.editor().saveAs(file()));
        assertEquals("mine", Files.readString(other));
        assertEquals(
                folder.resolve("measurements-2.csv"),
                Retroflux.read(CaseFile.open(file())).records().getFirst().file());
    }

    @Test
    void aCaseInAProjectCarriesItsOwnMarkers() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("trials");
        project.create(null);
        try {
            project.open(null);
            IFile file = project.getFile("plate.rfx");
            file.create(
                    OpenCase.xml(OpenCase.PLATE.replace("7900", "-1")).getBytes(StandardCharsets.UTF_8),
                    true,
                    false,
                    null);
            Ui.run(() -> IDE.openEditor(Ui.page(), file));
            OpenCase open = OpenCase.active();
            IMarker marker = file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0];
            Ui.run(() -> IDE.openEditor(Ui.page(), marker));
            open.pane().waitForText("Material \"steel\"\n");
            assertSame(
                    open.editor(),
                    OpenCase.named(file.getLocation().toOSString()).editor());
        } finally {
            OpenCase.closeAll();
            project.delete(true, null);
        }
    }

    @Test
    void aMissingCaseIsReported() {
        Ui.command("org.retroflux.ui.openCase", Map.of("case", file().toString()));
        Pane.dialog("Open Case").waitForText("there is no such case file");
    }
}
