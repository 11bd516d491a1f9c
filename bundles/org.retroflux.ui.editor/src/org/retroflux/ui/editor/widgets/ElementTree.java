package org.retroflux.ui.editor.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.ElementClipboard;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.look.Icon;
import org.retroflux.ui.look.Theme;

/** The elements of a case as a tree, with their main values and their errors. */
public final class ElementTree implements ITreeContentProvider, EditTarget {
    private final TreeViewer viewer;
    private final CaseSession session;
    private final Supplier<List<EObject>> roots;
    private boolean refreshing;

    /**
     * Fills a viewer, and keeps it up to date.
     *
     * @param chosen told of the element that the user selects
     */
    public ElementTree(
            TreeViewer viewer, CaseSession session, Supplier<List<EObject>> roots, Consumer<EObject> chosen) {
        this.viewer = viewer;
        this.session = session;
        this.roots = roots;
        viewer.setContentProvider(this);
        viewer.setLabelProvider(new ElementLabels());
        viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        viewer.setInput(session);
        viewer.addSelectionChangedListener(event -> {
            if (!refreshing && selected().size() == 1) {
                chosen.accept(selected().getFirst());
            }
        });
        attachTo(viewer.getControl());
    }

    /** Shows the case as it is now, with an element selected; that may be null. */
    public void refresh(EObject selection) {
        refreshing = true;
        try {
            viewer.refresh();
            viewer.expandAll();
            if (!selected().contains(selection)) {
                viewer.setSelection(
                        selection == null ? StructuredSelection.EMPTY : new StructuredSelection(selection), true);
            }
        } finally {
            refreshing = false;
        }
    }

    public List<EObject> selected() {
        return viewer.getStructuredSelection().stream().map(EObject.class::cast).collect(Collectors.toList());
    }

    @Override
    public void copy() {
        ElementClipboard.copy(session, selected());
    }

    @Override
    public void paste() {
        ElementClipboard.paste(session);
    }

    @Override
    public void selectAll() {
        viewer.getTree().selectAll();
    }

    @Override
    public void delete() {
        new Structure(session).remove(selected());
    }

    @Override
    public Object[] getElements(Object input) {
        return roots.get().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return ((EObject) parent).eContents().toArray();
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof EObject child && !roots.get().contains(child) ? child.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }

    private final class ElementLabels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            EObject element = (EObject) cell.getElement();
            String title = Labels.title(element);
            String gist = "   " + Labels.gist(session, element);
            cell.setText(title + gist);
            cell.setStyleRanges(new StyleRange[] {
                new StyleRange(
                        title.length(),
                        gist.length(),
                        Theme.of(viewer.getControl()).muted(),
                        null)
            });
            cell.setImage(
                    session.findings().hasError(element)
                            ? Icon.ERROR.image()
                            : Glyph.of(element.eClass()).image());
        }
    }
}
