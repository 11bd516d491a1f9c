package org.retroflux.ui.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Gets work onto the display's thread, and waits for what follows from it. */
public final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(25);

    private Ui() {}

    /** Work that may throw anything. */
    public interface Step {
        void run() throws Exception;
    }

    /** Computes a value on the display's thread. What it throws fails the test. */
    public static <T> T get(Callable<T> query) {
        AtomicReference<T> value = new AtomicReference<>();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        display().syncExec(() -> attempt(() -> value.set(query.call()), failure));
        rethrow(failure);
        return value.get();
    }

    /** Does something on the display's thread, and returns when it is done. */
    public static void run(Step step) {
        get(() -> {
            step.run();
            return null;
        });
    }

    /** Does something on the display's thread, and returns when it is done or has opened a modal dialog. */
    public static void post(Step step) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        display().asyncExec(() -> attempt(step, failure));
        display().syncExec(() -> {});
        rethrow(failure);
    }

    /**
     * Waits for a condition, which is tested on the display's thread.
     *
     * @param what completes "waited in vain until …"
     */
    public static void waitUntil(String what, Callable<Boolean> condition) {
        waitFor(what, () -> Optional.of(condition.call()).filter(met -> met));
    }

    /** Waits until a query, made on the display's thread, finds something. */
    public static <T> T waitFor(String what, Callable<Optional<T>> query) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Optional<T> found = get(query);
            if (found.isPresent()) {
                return found.get();
            }
            pause(PAUSE);
        }
        throw new AssertionError(
                "Waited in vain until " + what + "; see " + Pane.window().screenshot("timeout"));
    }

    public static void command(String id) {
        command(id, Map.of());
    }

    /** Runs a command as its menu item would, once it is enabled. */
    public static void command(String id, Map<String, String> parameters) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Command command = get(() -> workbench.getService(ICommandService.class).getCommand(id));
        waitUntil(id + " is enabled", command::isEnabled);
        post(() -> page().getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null));
    }

    /** The page of the workbench's window. */
    public static IWorkbenchPage page() {
        return get(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    /** Closes dialogs, the welcome page and all editors unsaved, and lays the perspective out afresh. */
    public static void reset() {
        for (Shell dialog : get(() -> page().getWorkbenchWindow().getShell().getShells())) {
            post(() -> {
                if (!dialog.isDisposed() && dialog.isVisible()) {
                    dialog.close();
                }
            });
        }
        run(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
            page().closeAllEditors(false);
            workbench.showPerspective("org.retroflux.ui.perspective", page().getWorkbenchWindow());
            page().resetPerspective();
            // Without a window manager nothing else gives the window the focus.
            page().getWorkbenchWindow().getShell().forceActive();
        });
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("The test was interrupted", e);
        }
    }

    private static void attempt(Step step, AtomicReference<Throwable> failure) {
        try {
            step.run();
        } catch (Exception | AssertionError e) {
            failure.set(e);
        }
    }

    private static void rethrow(AtomicReference<Throwable> failure) {
        if (failure.get() != null) {
            throw new AssertionError(failure.get().toString(), failure.get());
        }
    }
}
