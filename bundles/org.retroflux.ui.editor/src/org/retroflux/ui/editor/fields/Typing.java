package org.retroflux.ui.editor.fields;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.ui.editor.entry.Entry;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;

/** A run of keystrokes in one field, and why the case refuses the present text, if it does. */
final class Typing {
    private final Entry entry;
    private final CaseSession session;
    private Object run = new Object();
    private Optional<Finding> refusal = Optional.empty();

    Typing(Entry entry, Control owner) {
        this.entry = entry;
        session = entry.session();
        owner.addListener(SWT.Dispose, event -> end());
    }

    /** Makes a change, which is given the run and may throw a {@link ValueSyntaxException}. */
    void attempt(Consumer<Object> change) {
        try {
            change.accept(run);
            accept();
        } catch (ValueSyntaxException e) {
            session.retract(run);
            refusal = Optional.of(new Finding(
                    true,
                    entry.element(),
                    Optional.of(entry.feature()),
                    Finding.sentences(e.getMessage(), e.remedy())));
            session.findings().refuse(this, refusal.get());
        }
    }

    Optional<Finding> refusal() {
        return refusal;
    }

    void cancel() {
        session.retract(run);
    }

    /** What is typed from now on is another step. */
    void end() {
        run = new Object();
        accept();
    }

    private void accept() {
        refusal = Optional.empty();
        session.findings().withdraw(this);
    }
}
