package org.retroflux.ui.results.views;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.results.running.Session;

/** What can be done with the rows of the Runs view. */
final class RunActions {
    private final IViewSite site;
    private final Session session;

    private RunActions(IViewSite site, Session session) {
        this.site = site;
        this.session = session;
    }

    static void contribute(IViewSite site, TableViewer viewer, Session session) {
        RunActions actions = new RunActions(site, session);
        Action open = Actions.of("Open Case", actions::openCase);
        Action rename = Actions.of("Rename…", actions::rename);
        Action delete = Actions.of("Delete", actions::delete);
        rename.setActionDefinitionId(IWorkbenchCommandConstants.FILE_RENAME);
        delete.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
        site.getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
        site.getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
        Runnable enable = () -> {
            open.setEnabled(session.selectedRuns().size() == 1);
            rename.setEnabled(open.isEnabled());
            delete.setEnabled(!session.selection().isEmpty());
        };
        enable.run();
        session.onChange(viewer.getControl(), enable);
        MenuManager menu = new MenuManager();
        Stream.of(open, rename, delete).forEach(menu::add);
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        viewer.addDoubleClickListener(event -> actions.showResult());
    }

    private void showResult() {
        try {
            site.getPage().showView(ResultView.ID);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private void openCase() {
        String file = session.selectedRuns().getFirst().caseFile().toString();
        Command open = site.getService(ICommandService.class).getCommand("org.retroflux.ui.openCase");
        try {
            site.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(open, Map.of("case", file)), null);
        } catch (CommandException e) {
            StatusManager.getManager().handle(Status.error("Cannot open " + file, e), StatusManager.SHOW);
        }
    }

    private void rename() {
        Run run = session.selectedRuns().getFirst();
        InputDialog dialog = new InputDialog(
                site.getShell(),
                "Rename Run",
                "Name:",
                run.name(),
                name -> name.isBlank() ? "Give the run a name." : null);
        if (dialog.open() == Window.OK) {
            Actions.reportingFaults(
                    site.getShell(), () -> session.rename(run, dialog.getValue().strip()));
        }
    }

    private void delete() {
        List<Entry> doomed = session.selection();
        int kept = session.selectedRuns().size();
        String question = (kept == 1 ? "Delete this run" : "Delete these " + kept + " runs")
                + " from the history? Cases and exported files stay.";
        if (kept == 0
                || MessageDialog.open(
                                MessageDialog.CONFIRM,
                                site.getShell(),
                                "Delete Runs",
                                question,
                                SWT.NONE,
                                "Delete",
                                IDialogConstants.CANCEL_LABEL)
                        == Window.OK) {
            Actions.reportingFaults(site.getShell(), () -> doomed.forEach(session::remove));
        }
    }
}
