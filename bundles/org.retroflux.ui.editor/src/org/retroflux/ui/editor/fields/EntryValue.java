package org.retroflux.ui.editor.fields;

import java.util.Optional;
import org.eclipse.core.databinding.observable.Diffs;
import org.eclipse.core.databinding.observable.value.AbstractObservableValue;
import org.eclipse.swt.widgets.Control;
import org.retroflux.ui.editor.entry.Entry;
import org.retroflux.ui.editor.session.Finding;

/**
 * An entry as an observable for data binding. Each keystroke reaches the case at once, and those up to leaving the field
 * make one step of the history. While the text stands for no value, the case keeps the one from before.
 */
final class EntryValue extends AbstractObservableValue<String> {
    private final Entry entry;
    private final Typing typing;
    private String shown;
    /** What the entry said when it was last set or shown; if it says something else, the change came from elsewhere. */
    private String known;

    EntryValue(Entry entry, Control owner) {
        this.entry = entry;
        typing = new Typing(entry, owner);
        shown = entry.text();
        known = shown;
    }

    @Override
    public Object getValueType() {
        return String.class;
    }

    @Override
    protected String doGetValue() {
        return shown;
    }

    @Override
    protected void doSetValue(String text) {
        if (!text.equals(shown)) {
            shown = text;
            typing.attempt(run -> entry.enter(text, run));
            known = entry.text();
        }
    }

    /** Follows a change that was made elsewhere. */
    void refresh() {
        if (!entry.text().equals(known)) {
            show();
        }
    }

    /** Ends a run of keystrokes, and spells the value as the editor does. */
    void settle() {
        if (typing.refusal().isEmpty()) {
            entry.settle(shown);
            show();
        }
    }

    /** Takes back a run of keystrokes; false if there was none. */
    boolean cancel() {
        String typed = shown;
        typing.cancel();
        show();
        return !typed.equals(shown);
    }

    Optional<Finding> finding() {
        return typing.refusal().or(entry::finding);
    }

    private void show() {
        typing.end();
        String before = shown;
        shown = entry.text();
        known = shown;
        if (!shown.equals(before)) {
            fireValueChange(Diffs.createValueDiff(before, shown));
        }
    }
}
