package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.io.examples.Examples;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.results.running.Request;
import org.retroflux.ui.results.running.Session;
import org.retroflux.ui.results.views.ResultView;
import org.retroflux.ui.results.views.RunsView;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;
import org.retroflux.ui.units.UnitSystem;

/** Gives each test the real window with an empty history, and fails it if anything was logged as an error. */
abstract class WindowTestCase {
    @TempDir
    Path folder;

    Pane window;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void openWindow() {
        Ui.reset();
        Ui.run(() -> {
            UnitSystem.CELSIUS.makeCurrent();
            session().entries().forEach(session()::remove);
            Ui.page().hideView(Ui.page().findView(ResultView.ID));
            Ui.page().showView(RunsView.ID);
            Ui.page().showView(ResultView.ID);
        });
        window = Pane.window();
        Platform.addLogListener(log);
    }

    @AfterEach
    void checkLog() {
        Platform.removeLogListener(log);
        // The view remembers its page, also when it is closed.
        Ui.run(() -> window.all(Combo.class).stream()
                .filter(list -> "Show".equals(list.getToolTipText()))
                .forEach(list -> {
                    list.deselectAll();
                    list.notifyListeners(SWT.Selection, new Event());
                }));
        Ui.run(() -> session().cancelAll());
        Ui.waitUntil("no run is left", () -> session().jobs().isEmpty());
        Ui.run(() -> Ui.page().closeAllEditors(false));
        assertEquals(List.of(), errors);
    }

    static Session session() {
        return Ui.get(Session::current);
    }

    /** A copy of an example in the test's folder. */
    CaseFile example(String name) {
        return CaseFile.open(Examples.copy(name, folder.resolve(name)));
    }

    /** Opens a case file in the editor. */
    static void edit(Path file) {
        Ui.command("org.retroflux.ui.openCase", Map.of("case", file.toString()));
        Ui.waitUntil(
                "the case is open",
                () -> Ui.page().getActiveEditor() instanceof IEditorPart editor
                        && editor.getAdapter(CaseFile.class) instanceof CaseFile edited
                        && edited.path().equals(file));
    }

    /** Replaces some of the text of the case that is being edited. */
    static void retype(String old, String changed) {
        Ui.run(() -> {
            IDocument text = Ui.page().getActiveEditor().getAdapter(IDocument.class);
            text.set(text.get().replace(old, changed));
        });
    }

    /** Runs what is asked for, and gives the last run. */
    static Run run(List<Request> requests) {
        Ui.run(() -> session().start(requests, List.of()));
        return awaitRuns();
    }

    /** Puts a result into the history as if a method had found it. */
    Run run(String name, Result result) {
        return run(List.of(new Request(name, folder.resolve("case.rfx"), progress -> new Outcome.Solved(result))));
    }

    static Run awaitRuns() {
        Ui.waitUntil(
                "the runs have ended",
                () -> !session().entries().isEmpty() && session().jobs().isEmpty());
        return assertInstanceOf(
                        Entry.Finished.class, Ui.get(() -> session().entries().getFirst()))
                .run();
    }

    /** Chooses a page by the start of its title, and gives its plot. */
    Plot show(String page) {
        window.choose("Show", page);
        return plot();
    }

    PlotCanvas canvas() {
        return window.field("Show", PlotCanvas.class);
    }

    Plot plot() {
        return Ui.get(canvas()::plot);
    }

    Path export(String kind, String name) {
        Path file = folder.resolve(name);
        Ui.command("org.retroflux.ui.results.export", Map.of("kind", kind, "file", file.toString()));
        Ui.waitUntil(
                name + " is written", () -> Files.exists(kind.equals("folder") ? file.resolve("summary.json") : file));
        return file;
    }
}
