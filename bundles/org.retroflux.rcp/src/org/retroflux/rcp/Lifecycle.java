package org.retroflux.rcp;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** What the workbench does as it starts and stops. */
final class Lifecycle extends WorkbenchAdvisor {
    private static final String PERSPECTIVE = "org.retroflux.ui.perspective";
    private static final String OPEN_CASE = "org.retroflux.ui.openCase";
    private static final String WELCOME = "org.retroflux.ui.welcome";

    private final Optional<String> firstCase;

    Lifecycle(Optional<String> firstCase) {
        this.firstCase = firstCase;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        ProblemIcons.declare(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return PERSPECTIVE;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(configurer);
    }

    @Override
    public void postStartup() {
        getWorkbenchConfigurer().getWorkbench().getDisplay().asyncExec(this::showFirstPage);
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
    }

    private void showFirstPage() {
        IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
        if (firstCase.isPresent()) {
            execute(window, OPEN_CASE, Map.of("case", firstCase.get()));
        } else if (window.getActivePage().getEditorReferences().length == 0) {
            execute(window, WELCOME, Map.of());
        }
    }

    private static void execute(IWorkbenchWindow window, String id, Map<String, String> parameters) {
        Command command = window.getService(ICommandService.class).getCommand(id);
        try {
            if (command.isDefined()) { // the editor's bundle may have been left out
                window.getService(IHandlerService.class)
                        .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
            }
        } catch (CommandException e) {
            StatusManager.getManager().handle(Status.error("Cannot open the first page", e), StatusManager.SHOW);
        }
    }
}
