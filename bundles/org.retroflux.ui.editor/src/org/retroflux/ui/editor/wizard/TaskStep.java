package org.retroflux.ui.editor.wizard;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.model.Case;
import org.retroflux.ui.editor.drawing.BodyView;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.Parts;

/** The choice of a job, with a sketch of it. */
final class TaskStep extends WizardStep {
    private final Consumer<Task> chosen;

    TaskStep(CaseSession session, Consumer<Task> chosen) {
        super(session, "Job", "What was measured, and what do you want to know? You can change everything later.");
        this.chosen = chosen;
    }

    @Override
    void create(Composite body) {
        Composite both = Parts.row(body, 2);
        ((GridLayout) both.getLayout()).horizontalSpacing = 24;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        Composite list = Parts.row(both, 1);
        ((GridLayout) list.getLayout()).verticalSpacing = 8;
        GridDataFactory.fillDefaults().span(1, 2).applyTo(list);
        Label notes = Parts.paragraph(both, Task.WALL.template().getNotes());
        Parts.across()
                .hint(60, 3 * notes.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(notes);
        for (Task task : Task.values()) {
            Case template = task.template();
            Button choice = new Button(list, SWT.RADIO);
            choice.setText(template.getTitle());
            choice.setToolTipText(template.getNotes());
            choice.setSelection(task.ordinal() == 0);
            choice.addListener(SWT.Selection, event -> {
                if (choice.getSelection()
                        && !template.getTitle().equals(session.root().getTitle())) {
                    notes.setText(template.getNotes());
                    chosen.accept(task);
                }
            });
        }
        Parts.across().grab(true, true).applyTo(new BodyView(both, session, element -> {}));
    }

    @Override
    boolean isReady() {
        return true;
    }
}
