package org.retroflux.rcp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. {@code -case CASE} opens a file or {@code example:NAME} in it. */
public final class Application implements IApplication {
    private static final Integer BAD_INPUT = 2;

    @Override
    public Object start(IApplicationContext context) {
        Optional<String> firstCase = caseArgument(context);
        if (firstCase.isPresent() && isMissingFile(firstCase.get())) {
            return refuse(firstCase.get() + ": there is no such file. Check the path, or name an example:NAME.");
        }
        try {
            Workspaces.claim();
        } catch (IOException e) {
            return refuse(e.getMessage());
        }
        Display display = PlatformUI.createDisplay();
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new Lifecycle(firstCase));
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }

    private static Optional<String> caseArgument(IApplicationContext context) {
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        return arguments.stream()
                .dropWhile(word -> !word.equals("-case"))
                .skip(1)
                .findFirst();
    }

    private static boolean isMissingFile(String name) {
        return !name.startsWith("example:") && !Files.isRegularFile(Path.of(name));
    }

    private static Integer refuse(String message) {
        System.err.println(message);
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, ""); // or Equinox adds its own report
        return BAD_INPUT;
    }
}
