package org.retroflux.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.source.SourcePlaces;

/**
 * Lists the findings of an open case in the Problems view, and leads from there to the field. A case outside the
 * workspace has no resource, so its markers hang on the workspace's root, and selecting one has to do for opening it.
 */
final class ProblemMarkers implements IGotoMarker, ISelectionListener {
    static final String TYPE = "org.retroflux.ui.editor.problem";

    private final CaseSession session;
    private final CaseEditor editor;
    private final Map<IMarker, Finding> markers = new LinkedHashMap<>();
    private List<Map<String, Object>> listed = List.of();

    ProblemMarkers(CaseSession session, CaseEditor editor) {
        this.session = session;
        this.editor = editor;
        editor.getSite().getPage().addPostSelectionListener(IPageLayout.ID_PROBLEM_VIEW, this);
    }

    void update() {
        List<Finding> findings = session.findings().all();
        SourcePlaces places = new SourcePlaces(session);
        List<Map<String, Object>> wanted = findings.stream()
                .map(finding -> attributes(finding, places.line(finding)))
                .toList();
        if (wanted.equals(listed) && findings.equals(List.copyOf(markers.values()))) {
            return;
        }
        listed = wanted;
        clear();
        IResource owner = Objects.requireNonNullElse(
                editor.getEditorInput().getAdapter(IFile.class),
                ResourcesPlugin.getWorkspace().getRoot());
        try {
            for (int i = 0; i < wanted.size() && owner.exists(); i++) {
                markers.put(owner.createMarker(TYPE, wanted.get(i)), findings.get(i));
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
    }

    private Map<String, Object> attributes(Finding finding, int line) {
        return Map.of(
                IMarker.SEVERITY, finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.MESSAGE, finding.summary(),
                IMarker.LINE_NUMBER, line,
                MarkerViewUtil.NAME_ATTRIBUTE, editor.getPartName(),
                MarkerViewUtil.PATH_ATTRIBUTE, String.valueOf(session.path().getParent()));
    }

    private void clear() {
        try {
            ResourcesPlugin.getWorkspace().deleteMarkers(markers.keySet().toArray(IMarker[]::new));
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG);
        }
        markers.clear();
    }

    @Override
    public void gotoMarker(IMarker marker) {
        Finding finding = markers.get(marker);
        if (finding != null && session.formatFault().isPresent()) {
            editor.source().revealFault();
        } else if (finding != null) {
            editor.reveal(finding.element(), finding.feature());
        }
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        IMarker marker = selection instanceof IStructuredSelection items
                ? Adapters.adapt(items.getFirstElement(), IMarker.class)
                : null;
        if (markers.containsKey(marker) && part == editor.getSite().getPage().getActivePart()) {
            editor.getSite().getPage().bringToTop(editor);
            gotoMarker(marker);
        }
    }

    void dispose() {
        editor.getSite().getPage().removePostSelectionListener(IPageLayout.ID_PROBLEM_VIEW, this);
        clear();
    }
}
