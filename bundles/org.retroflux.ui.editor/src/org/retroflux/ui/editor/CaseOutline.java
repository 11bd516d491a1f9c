package org.retroflux.ui.editor;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.ElementTree;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.help.Help;

/** The whole case in the Outline view. */
final class CaseOutline extends ContentOutlinePage {
    private final CaseSession session;
    private final CaseEditor editor;

    CaseOutline(CaseSession session, CaseEditor editor) {
        this.session = session;
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        ElementTree tree = new ElementTree(
                getTreeViewer(), session, () -> List.copyOf(session.root().eContents()), editor::reveal);
        Live.follow(getControl(), session, () -> tree.refresh(session.selection()));
        Help.attach(getControl(), "editor");
    }

    @Override
    public void setActionBars(IActionBars bars) {
        EditActions.share(editor, bars);
    }
}
