package org.retroflux.ui.results.running;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** The order in which a page's editors were last on top, which the workbench knows but does not tell. */
final class EditorRecency implements IPartListener2 {
    private final IWorkbenchPage page;
    private final List<IWorkbenchPartReference> oldestFirst = new ArrayList<>();

    private EditorRecency(IWorkbenchPage page) {
        this.page = page;
        if (page.getActiveEditor() != null) {
            oldestFirst.add(page.getReference(page.getActiveEditor()));
        }
    }

    /** Follows a page from the first call on. */
    static EditorRecency of(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        if (shell.getData(EditorRecency.class.getName()) instanceof EditorRecency known && known.page == page) {
            return known;
        }
        EditorRecency recency = new EditorRecency(page);
        shell.setData(EditorRecency.class.getName(), recency);
        page.addPartListener(recency);
        return recency;
    }

    /** Higher for an editor that was on top later. */
    int rank(IEditorReference editor) {
        boolean active = page.getActiveEditor() != null && editor.getEditor(false) == page.getActiveEditor();
        return active ? Integer.MAX_VALUE : oldestFirst.indexOf(editor);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        oldestFirst.remove(part);
        oldestFirst.add(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        oldestFirst.remove(part);
    }
}
