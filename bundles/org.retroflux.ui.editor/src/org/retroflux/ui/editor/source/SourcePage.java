package org.retroflux.ui.editor.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.editors.text.TextEditor;
import org.retroflux.ui.editor.CaseEditor;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;

/** The text of a case, coloured, with its faults marked. Saving and reloading are left to the editor around it. */
public final class SourcePage extends TextEditor {
    private static final int PAUSE_MILLIS = 400;
    private static final String MARK = "org.eclipse.ui.workbench.texteditor.";

    private final CaseSession session;
    private final CaseEditor editor;
    private final AnnotationModel marks = new AnnotationModel();
    private Annotation[] marked = {};

    public SourcePage(CaseSession session, CaseEditor editor) {
        this.session = session;
        this.editor = editor;
        setDocumentProvider(new SessionDocument(session.document(), marks));
        setSourceViewerConfiguration(new XmlColours(getPreferenceStore()));
    }

    /** A listener that acts after each change of a document. */
    public static IDocumentListener onChange(Runnable action) {
        return new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                // only the outcome matters
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                action.run();
            }
        };
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);

        Composite text = new Composite(parent, SWT.NONE);
        text.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        super.createPartControl(text);
        Notice notice = new Notice(parent); // beneath, so that the text stays put as it comes and goes
        ((GridLayout) notice.getLayout()).marginWidth = 8;
        ((GridLayout) notice.getLayout()).marginHeight = 6;
        Runnable read = session::readText;
        session.document()
                .addDocumentListener(onChange(() -> Display.getCurrent().timerExec(PAUSE_MILLIS, read)));
        Live.followAtRest(parent, session, () -> {
            notice.show(
                    true,
                    session.formatFault()
                            .map(fault -> "Line " + fault.line() + ": " + fault.getMessage() + ". " + fault.remedy()
                                    + " The other pages open once this is mended.")
                            .orElse(""));
            mark();
        });
        revealFault();
    }

    private void mark() {
        SourcePlaces places = new SourcePlaces(session);
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Finding finding : session.findings().all()) {
            IRegion place = places.region(finding.element(), finding.feature());
            fresh.put(
                    new Annotation(MARK + (finding.error() ? "error" : "warning"), false, finding.summary()),
                    new Position(place.getOffset(), place.getLength()));
        }
        marks.replaceAnnotations(marked, fresh);
        marked = fresh.keySet().toArray(Annotation[]::new);
    }

    /** Selects the text of an element, or of one of its attributes. */
    public void reveal(EObject element, Optional<EStructuralFeature> feature) {
        IRegion place = new SourcePlaces(session).region(element, feature);
        selectAndReveal(place.getOffset(), place.getLength());
    }

    /** Puts the caret on the line that keeps the text from being a case, if there is one. */
    public void revealFault() {
        if (session.formatFault().isPresent()) {
            selectAndReveal(
                    new SourcePlaces(session)
                            .region(session.root(), Optional.empty())
                            .getOffset(),
                    0);
        }
    }

    @Override
    public boolean isDirty() {
        return editor.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        editor.doSave(monitor);
    }

    @Override
    public void doRevertToSaved() {
        editor.reload();
    }

    @Override
    protected boolean isPrefQuickDiffAlwaysOn() {
        return false;
    }

    /** The platform's menu is a programmer's. */
    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        for (ActionFactory command :
                List.of(ActionFactory.UNDO, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE)) {
            addAction(menu, command.getId());
        }
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }
}
