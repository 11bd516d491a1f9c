package org.retroflux.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.retroflux.ui.help.HelpView;

/** The case on the left and its result on the right, so that a laptop's screen shows both. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addActionSet("org.retroflux.ui.actions");

        // The result views place themselves above and in this folder.
        IFolderLayout lists =
                layout.createFolder("org.retroflux.ui.lists", IPageLayout.RIGHT, 0.595f, layout.getEditorArea());
        for (String view : List.of(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET)) {
            lists.addView(view);
            layout.addShowViewShortcut(view);
        }
        lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);

        layout.addPlaceholder(HelpView.ID, IPageLayout.BOTTOM, 0.62f, layout.getEditorArea());
        layout.addShowViewShortcut(HelpView.ID);
    }
}
