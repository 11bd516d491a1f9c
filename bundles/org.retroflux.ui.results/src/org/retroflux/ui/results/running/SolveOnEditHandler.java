package org.retroflux.ui.results.running;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;

/**
 * The command Solve on Edit. It solves the case now and after each edit, until it is given again or the case is closed.
 * Each of those runs takes the place of the one before, unless the user has given that a name.
 */
public final class SolveOnEditHandler extends RunHandler implements IElementUpdater {
    private static final String ID = "org.retroflux.ui.results.solveOnEdit";

    /** Edits that follow each other within so many ms, as those of one paste, give one run. */
    private static final int PAUSE = 30;

    private Optional<Follower> follower = Optional.empty();

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (follower.isPresent()) {
            follower.get().stop();
            return null;
        }
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        follower = caseEditor(page).map(Follower::new);
        refresh();
        return super.execute(event);
    }

    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        return Request.solve(file);
    }

    @Override
    @SuppressWarnings("rawtypes") // the platform's signature
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(follower.isPresent());
    }

    private static void refresh() {
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(ID, null);
    }

    /** Follows the text of one editor, which every edit changes. */
    private final class Follower implements IDocumentListener, IPartListener2, Runnable {
        private final IEditorPart editor;
        private final IDocument text;

        /** The names that its runs began with, by their numbers. */
        private final Map<Integer, String> drafts = new HashMap<>();

        Follower(IEditorPart editor) {
            this.editor = editor;
            text = editor.getAdapter(IDocument.class);
            text.addDocumentListener(this);
            editor.getSite().getPage().addPartListener(this);
        }

        void stop() {
            text.removeDocumentListener(this);
            editor.getSite().getPage().removePartListener(this);
            Display.getCurrent().timerExec(-1, this);
            follower = Optional.empty();
            refresh();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
                stop();
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // only the outcome counts
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            Display.getCurrent().timerExec(PAUSE, this);
        }

        @Override
        public void run() {
            List<Request> requests;
            try {
                requests = Request.solve(editor.getAdapter(CaseFile.class));
            } catch (InputException halfTyped) {
                return; // the editor marks the fault
            }
            Session session = Session.current();
            List<Entry> outdated = session.entries().stream()
                    .filter(entry -> entry.name().equals(drafts.get(entry.number())))
                    .toList();
            session.start(requests, List.of());
            session.selection().forEach(entry -> drafts.put(entry.number(), entry.name()));
            outdated.forEach(session::remove);
        }
    }
}
