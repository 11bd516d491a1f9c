package org.retroflux.ui.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.model.Case;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** A case that is open in the editor, worked as a user would. */
public record OpenCase(CaseEditor editor, Pane pane) {
    /** A plate with an unknown flux and two sensors, whose record is {@link #RECORD}. */
    public static final String PLATE = """
            <slab><layer material="steel" thickness="0.01"/></slab>
            <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
            <initial temperature="20"/>
            <boundary name="front" flux="unknown"/>
            <sensor name="TC1" depth="0.002"/>
            <sensor name="TC2" depth="0.01"/>
            <record file="run.csv"/>
            """;

    private static final AtomicBoolean LAID_OUT = new AtomicBoolean();
    private static final String RECORD = IntStream.range(0, 40)
            .mapToObj(i -> i + "," + (20 + i * 0.5 + i % 3 * 0.01) + "," + (20 + i * 0.4 + i % 2 * 0.01) + ","
                    + (25 + i % 2) + "\n")
            .collect(Collectors.joining("", "time,TC1,TC2,air\n", ""));

    /** Closes what a test has left open. The perspective is laid out only the first time, since that is slow. */
    public static void closeAll() {
        if (!LAID_OUT.getAndSet(true)
                || Ui.get(() -> Arrays.stream(
                                Ui.page().getWorkbenchWindow().getShell().getShells())
                        .anyMatch(Shell::isVisible))) {
            Ui.reset();
        }
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }

    /** The text of a case with this content. */
    public static String xml(String content) {
        return "<case xmlns=\"urn:retroflux:case:1\">\n" + content + "</case>\n";
    }

    /** Writes a case with this content and its record into a folder, and opens it. */
    public static OpenCase of(Path folder, String content) throws IOException {
        return of(folder, xml(content).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a case and its record into a folder, and opens it. */
    public static OpenCase of(Path folder, byte[] file) throws IOException {
        Files.writeString(folder.resolve("run.csv"), RECORD);
        return named(Files.write(folder.resolve("plate.rfx"), file).toString());
    }

    /** Opens a path or an example. */
    public static OpenCase named(String name) {
        Ui.command("org.retroflux.ui.openCase", Map.of("case", name));
        return active();
    }

    /** The case in the active editor. */
    public static OpenCase active() {
        CaseEditor editor = Ui.waitFor(
                "a case is open",
                () -> Optional.ofNullable(Ui.page().getActiveEditor())
                        .filter(CaseEditor.class::isInstance)
                        .map(CaseEditor.class::cast));
        return new OpenCase(editor, new Pane(folderOf(editor)));
    }

    private static Control folderOf(CaseEditor editor) {
        return Ui.get(() -> Stream.iterate(editor.source().getAdapter(Control.class), Control::getParent)
                .filter(CTabFolder.class::isInstance)
                .findFirst()
                .orElseThrow());
    }

    public CaseSession session() {
        return editor.session();
    }

    public Case root() {
        return Ui.get(session()::root);
    }

    /** The XML as it is now. */
    public String text() {
        return Ui.get(session().document()::get);
    }

    public void waitForXml(String part) {
        Ui.waitUntil("the XML holds " + part, () -> text().contains(part));
    }

    /** Goes to the form of an element. */
    public void show(EObject element) {
        Ui.run(() -> editor.reveal(element));
        Ui.run(() -> {}); // the page follows in the next event
    }

    public boolean isDirty() {
        return Ui.get(editor::isDirty);
    }

    /** The messages that the Problems view lists. */
    public static List<String> problems() throws CoreException {
        return Arrays.stream(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
                .map(marker ->
                        marker.getAttribute(IMarker.MESSAGE, "") + " @" + marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }
}
