package org.retroflux.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Study;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.pages.CasePage;
import org.retroflux.ui.editor.pages.Navigator;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Surveyor;
import org.retroflux.ui.editor.source.SourcePage;
import org.retroflux.ui.editor.start.ExampleCopies;
import org.retroflux.ui.editor.start.OpenCaseHandler;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.help.Help;
import org.retroflux.ui.units.UnitSystem;

/** Edits a case in forms and as XML. It adapts to a {@link CaseFile}, a snapshot of the case as it is edited. */
public final class CaseEditor extends MultiPageEditorPart implements Navigator {
    /** The id of the editor. */
    public static final String ID = "org.retroflux.ui.editor.case";

    private static final int WATCH_MILLIS = 1000;

    private CaseStore store;
    private CaseSession session;
    private List<CasePage> pages;
    private SourcePage source;
    private Surveyor surveyor;
    private ProblemMarkers markers;
    private boolean dirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        try {
            store = new CaseStore(CaseStore.pathOf(input));
            session = new CaseSession(store.path(), store.load());
        } catch (IOException e) {
            throw new PartInitException(CaseStore.explain("opened", e), e);
        }
        dirty = store.differsFrom(session.document().get());
        pages = CasePage.all(session, this);
        site.setSelectionProvider(new CaseSelection(session, this));
        name();
    }

    /** Examples and copies of them are all called case.rfx, so such a file goes by its folder. */
    private void name() {
        Path path = store.path();
        boolean plain = path.endsWith("case.rfx") && path.getNameCount() > 1;
        setPartName(String.valueOf((plain ? path.getParent() : path).getFileName()));
    }

    @Override
    protected void createPages() {
        for (CasePage page : pages) {
            Composite frame = new Composite(getContainer(), SWT.NONE);
            frame.setLayout(new FillLayout());
            Help.attach(frame, page.topic());
            setPageText(addPage(frame), page.title());
        }
        source = new SourcePage(session, this);
        try {
            setPageText(addPage(source, getEditorInput()), "XML");
        } catch (PartInitException e) {
            throw new IllegalStateException("The source page refused the editor's own input", e);
        }
        Help.attach(getControl(pages.size()), "editor");
        Display display = getContainer().getDisplay();
        surveyor = new Surveyor(session, work -> {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        });
        markers = new ProblemMarkers(session, this);
        Live.followAtRest(getContainer(), session, markers::update);
        Live.follow(getContainer(), session, this::followFormat);
        UnitSystem.onChange(getContainer(), session::changed);
        session.document().addDocumentListener(SourcePage.onChange(this::updateDirty));
        setActivePage(session.formatFault().isPresent() ? pages.size() : 0);
        display.timerExec(WATCH_MILLIS, this::watchFiles);
    }

    /** The forms show a model that the text no longer stands for while it is broken, so they stay shut. */
    private void followFormat() {
        if (session.formatFault().isPresent() && !showsSource() && getActivePage() >= 0) {
            setActivePage(pages.size());
        }
    }

    @Override
    protected void pageChange(int index) {
        session.readText();
        if (index < pages.size() && session.formatFault().isPresent()) {
            setActivePage(pages.size());
            source.revealFault();
            return;
        }
        if (index < pages.size() && getControl(index) instanceof Composite frame && frame.getChildren().length == 0) {
            pages.get(index).create(frame);
            frame.layout();
        }
        super.pageChange(index);
    }

    boolean showsSource() {
        return getActivePage() == pages.size();
    }

    /** The case as it is being edited. */
    public CaseSession session() {
        return session;
    }

    SourcePage source() {
        return source;
    }

    @Override
    public void reveal(EObject element, Optional<EStructuralFeature> feature) {
        session.select(element);
        if (showsSource()) {
            source.reveal(element, feature);
            return;
        }
        EObject top = element;
        while (top.eContainer() != null && !(top.eContainer() instanceof Case)) {
            top = top.eContainer();
        }
        EStructuralFeature home =
                top instanceof Case ? feature.orElse(Literals.CASE__TITLE) : top.eContainmentFeature();
        boolean ofStudy = top instanceof Study || home == Literals.STUDY__METHOD;
        IntStream.range(0, pages.size())
                .filter(index ->
                        pages.get(index).covers(ofStudy ? Literals.CASE__STUDY : home) && index != getActivePage())
                .findFirst()
                .ifPresent(this::setActivePage);
        Control page = getControl(getActivePage());
        feature.ifPresent(wanted -> page.getDisplay()
                .asyncExec(
                        () -> { // once the page has followed the selection
                            if (!page.isDisposed()) {
                                FieldForm.focus(page, wanted);
                            }
                        }));
    }

    @Override
    public boolean isDirty() {
        return dirty;
    }

    private void updateDirty() {
        if (dirty != store.differsFrom(session.document().get())) {
            dirty = !dirty;
            firePropertyChange(PROP_DIRTY);
        }
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (ExampleCopies.holds(store.path())) {
            doSaveAs();
        } else if (!store.changedOnDisk()
                || ask("Another program has changed the file since it was opened.", "Overwrite it", "Cancel")) {
            write(store);
        }
        if (dirty && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    private boolean write(CaseStore target) {
        try {
            target.save(session.document().get());
            updateDirty();
            return true;
        } catch (IOException e) {
            MessageDialog.openError(getSite().getShell(), "Save", CaseStore.explain("saved", e));
            return false;
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        boolean example = ExampleCopies.holds(store.path());
        FileDialog dialog = OpenCaseHandler.dialog(getSite().getShell(), SWT.SAVE);
        dialog.setText(example ? "Save Your Copy of the Example" : "Save As");
        dialog.setFilterPath(
                example
                        ? System.getProperty("user.home")
                        : String.valueOf(store.path().getParent()));
        dialog.setFileName(getPartName().replaceFirst("\\.rfx$", "") + ".rfx");
        dialog.setOverwrite(true);
        dialog.openDialog().map(Path::of).ifPresent(this::saveAs);
    }

    void saveAs(Path file) {
        Path old = store.path();
        CasePaths.move(session, file, named -> ExampleCopies.takeAlong(named, file));
        CaseStore target = new CaseStore(file);
        if (write(target)) {
            store = target;
            setInputWithNotify(OpenCaseHandler.input(file));
            name();
            updateDirty();
        } else {
            CasePaths.move(session, old, UnaryOperator.identity());
        }
    }

    /** Takes the text from the file again. That is a step of the history like any other, so nothing is lost. */
    public void reload() {
        try {
            session.retype(store.load());
            updateDirty();
        } catch (IOException e) {
            MessageDialog.openError(getSite().getShell(), "Reload", CaseStore.explain("read", e));
        }
    }

    /** Looks now and then, since the workspace tells nothing of files outside it. */
    private void watchFiles() {
        if (getContainer().isDisposed()) {
            return;
        }
        if (store.changedOnDisk() && (!dirty || getSite().getPage().getActiveEditor() == this)) {
            if (!dirty
                    || ask(
                            "Another program has changed the file, and you have unsaved changes.",
                            "Reload",
                            "Keep mine")) {
                reload();
            } else {
                store.overlookChange();
            }
        }
        if (!getContainer().isDisposed()) {
            updateDirty();
            surveyor.caseChanged();
            getContainer().getDisplay().timerExec(WATCH_MILLIS, this::watchFiles);
        }
    }

    private boolean ask(String news, String yes, String no) {
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getSite().getShell(),
                        "File Changed",
                        store.path() + "\n\n" + news,
                        SWT.NONE,
                        yes,
                        no)
                == 0;
    }

    /**
     * Offers the snapshot, the outline, the properties and the way to a problem.
     *
     * @throws InputException if the snapshot is asked for while the text is no case
     */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == CaseFile.class) {
            return type.cast(session.snapshot());
        }
        if (type == IDocument.class) {
            return type.cast(session.document());
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new CaseOutline(session, this));
        }
        if (type == IPropertySheetPage.class) {
            return type.cast(new CaseProperties(session, this));
        }
        return type == IGotoMarker.class ? type.cast(markers) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (markers != null) {
            surveyor.dispose();
            markers.dispose();
        }
        super.dispose();
    }
}
