package org.retroflux.ui.editor.wizard;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.model.Case;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Scroller;

/** A page of the wizard, which is complete when nothing stands in the way of the next. */
abstract class WizardStep extends WizardPage {
    private static final int WIDTH = 820;
    private static final int HEIGHT = 470;

    final CaseSession session;

    WizardStep(CaseSession session, String title, String description) {
        super(title, title, null);
        this.session = session;
        setDescription(description);
    }

    /** The file of measurements that the wizard asks for: the case's own, or that of its first scan. */
    static RecordFile recordOf(Case root) {
        return (RecordFile)
                Elements.ofType(root, RfxPackage.Literals.RECORD_FILE).getFirst();
    }

    /** Fills the page's column. */
    abstract void create(Composite body);

    /** Whether the user may go on. The fields say why not. */
    abstract boolean isReady();

    /** Whether validation and the fields find no error in the elements that pass a test. */
    final boolean isSound(Predicate<EObject> concerned) {
        return session.findings().all().stream()
                .noneMatch(finding -> finding.error() && concerned.test(finding.element()));
    }

    @Override
    public final void createControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        Scroller scroller = new Scroller(frame, 10);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(scroller);
        setControl(frame);
        create(scroller.body());
        Live.follow(frame, session, () -> setPageComplete(isReady()));
    }
}
