package org.retroflux.ui.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.retroflux.ui.editor.pages.Navigator;
import org.retroflux.ui.editor.session.CaseSession;

/** The selection of a session, as the workbench sees it. */
final class CaseSelection implements ISelectionProvider {
    private final CaseSession session;
    private final Navigator navigator;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private EObject announced;

    CaseSelection(CaseSession session, Navigator navigator) {
        this.session = session;
        this.navigator = navigator;
        session.addListener(() -> {
            if (announced != session.selection()) {
                announced = session.selection();
                SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
                listeners.forEach(listener -> listener.selectionChanged(event));
            }
        });
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(session.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection items && items.getFirstElement() instanceof EObject element) {
            navigator.reveal(element);
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
