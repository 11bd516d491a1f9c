package org.retroflux.ui.editor.wizard;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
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
        Composite list = Parts.row(body, 2);
        ((GridLayout) list.getLayout()).verticalSpacing = 12;
        for (Task task : Task.values()) {
            Case template = task.template();
            Button choice = new Button(list, SWT.RADIO);
            choice.setText(template.getTitle());
            Parts.bold(choice, 0);
            choice.setSelection(task.ordinal() == 0);
            choice.addListener(SWT.Selection, event -> {
                if (choice.getSelection()
                        && !template.getTitle().equals(session.root().getTitle())) {
                    chosen.accept(task);
                }
            });
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .align(SWT.FILL, SWT.CENTER)
                    .applyTo(Parts.note(list, template.getNotes()));
        }
        Parts.across().grab(true, true).indent(0, 10).applyTo(new BodyView(body, session, element -> {}));
    }

    @Override
    boolean isReady() {
        return true;
    }
}
