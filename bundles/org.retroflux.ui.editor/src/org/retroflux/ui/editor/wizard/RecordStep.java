package org.retroflux.ui.editor.wizard;

import org.eclipse.swt.widgets.Composite;
import org.retroflux.model.RecordFile;
import org.retroflux.ui.editor.pages.RecordPanel;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Survey;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Slot;

/** The logger file, and how it was read. */
final class RecordStep extends WizardStep {
    RecordStep(CaseSession session) {
        super(session, "Record", "Choose the file of measurements, as the logger or the spreadsheet wrote it.");
    }

    private RecordFile record() {
        return recordOf(session.root());
    }

    @Override
    void create(Composite body) {
        Slot panel = new Slot(body);
        Live.follow(panel, session, () -> panel.show(record(), new RecordPanel(session, record())::create));
    }

    @Override
    boolean isReady() {
        Survey survey = session.findings().survey();
        return survey.isOf(session)
                && isSound(RecordFile.class::isInstance)
                && survey.record(record())
                        .filter(look -> look.fault().isEmpty())
                        .isPresent();
    }
}
