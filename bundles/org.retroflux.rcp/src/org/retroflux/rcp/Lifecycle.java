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
import org.eclipse.ui.IWorkbench;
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
        IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
        firstCase.ifPresent(name -> workbench.getDisplay().asyncExec(() -> open(workbench, name)));
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
    }

    private static void open(IWorkbench workbench, String name) {
        Command command = workbench.getService(ICommandService.class).getCommand(OPEN_CASE);
        try {
            command.getName(); // fails by name if the editor's bundle is missing
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, Map.of("case", name)), null);
        } catch (CommandException e) {
            StatusManager.getManager().handle(Status.error("Cannot open " + name, e), StatusManager.SHOW);
        }
    }
}
