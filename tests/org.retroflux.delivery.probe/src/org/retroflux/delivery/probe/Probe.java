package org.retroflux.delivery.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * Plays the user in an installed workbench: opens the file in {@code PROBE_CASE} if that is set, solves the case in the
 * editor, prints what it saw and exits. It knows Retroflux by one command's id alone, so it brings none of it along.
 */
public final class Probe implements IStartup {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String UNFINISHED = ".retroflux-work";

    @Override
    public void earlyStartup() {
        Thread.ofPlatform().daemon().start(() -> {
            try {
                solve();
                Display.getDefault().asyncExec(PlatformUI.getWorkbench()::close);
            } catch (Exception e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
    }

    private static void solve() throws Exception {
        Display display = Display.getDefault();
        String file = System.getenv("PROBE_CASE");
        if (file != null) {
            display.syncCall(() ->
                    IDE.openEditorOnFileStore(page(), EFS.getStore(Path.of(file).toUri())));
        }
        IEditorPart editor =
                await("an editor", () -> Optional.ofNullable(display.syncCall(() -> page().getActiveEditor())));
        System.out.println(
                "perspective=" + display.syncCall(() -> page().getPerspective().getId()));
        System.out.println("editor=" + editor.getSite().getId());
        display.syncCall(() ->
                editor.getSite().getService(IHandlerService.class).executeCommand("org.retroflux.ui.solve", null));
        System.out.println("result=" + await("a result", Probe::resultFolder));
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** A finished run in the workspace. While one is being written, it holds a folder of unfinished files. */
    private static Optional<Path> resultFolder() throws IOException {
        try (Stream<Path> files =
                Files.walk(Path.of(Platform.getInstanceLocation().getURL().getPath()))) {
            return files.filter(file -> file.endsWith("summary.json"))
                    .map(Path::getParent)
                    .filter(folder -> !folder.toString().contains(UNFINISHED))
                    .filter(folder -> Files.notExists(folder.resolve(UNFINISHED)))
                    .findFirst();
        } catch (UncheckedIOException movedMeanwhile) {
            return Optional.empty();
        }
    }

    private static <T> T await(String what, Callable<Optional<T>> search) throws Exception {
        Instant limit = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(limit)) {
            Optional<T> found = search.call();
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(200);
        }
        throw new TimeoutException("Waited in vain for " + what);
    }
}
