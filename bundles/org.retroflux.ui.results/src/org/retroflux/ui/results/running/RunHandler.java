package org.retroflux.ui.results.running;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.ui.results.views.ResultView;
import org.retroflux.ui.results.views.RunsView;

/** A command that runs the case being edited or, if another editor is on top, the one that was edited last. */
abstract class RunHandler extends AbstractHandler {
    private static final String CASE_EDITOR = "org.retroflux.ui.editor.case";

    /** The runs to start; none if the user thinks better of it. */
    abstract List<Request> requests(CaseFile file, Shell shell);

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_WORKBENCH_WINDOW_NAME)
                        instanceof IWorkbenchWindow window
                && window.getActivePage() != null
                && !caseEditors(window.getActivePage()).isEmpty());
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        IWorkbenchPage page = window.getActivePage();
        try {
            List<Request> requests = caseEditor(page)
                    .map(editor -> editor.getAdapter(CaseFile.class))
                    .map(file -> requests(file, window.getShell()))
                    .orElse(List.of());
            if (!requests.isEmpty()) {
                Session.current().start(requests, List.of());
                page.showView(RunsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                page.showView(ResultView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (InputException e) {
            MessageDialog.openError(window.getShell(), "The case cannot run", e.getMessage());
        } catch (PartInitException e) {
            throw new ExecutionException("Cannot open the result views", e);
        }
        return null;
    }

    static Optional<IEditorPart> caseEditor(IWorkbenchPage page) {
        return caseEditors(page).stream()
                .max(Comparator.comparingInt(EditorRecency.of(page)::rank))
                .map(reference -> reference.getEditor(true));
    }

    private static List<IEditorReference> caseEditors(IWorkbenchPage page) {
        EditorRecency.of(page);
        return Arrays.stream(page.getEditorReferences())
                .filter(reference -> reference.getId().equals(CASE_EDITOR))
                .toList();
    }
}
