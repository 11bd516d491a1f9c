package org.retroflux.ui.editor.widgets;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;

/** What the commands of the Edit menu do in a control that is no text field. */
public interface EditTarget {
    void copy();

    void paste();

    void delete();

    void selectAll();

    /** Makes the commands of the Edit menu act on this while the control has the focus. */
    default void attachTo(Control control) {
        control.setData(EditTarget.class.getName(), this);
    }

    /** The target of a control, which may be null. */
    static Optional<EditTarget> of(Control control) {
        return Optional.ofNullable(control).map(own -> (EditTarget) own.getData(EditTarget.class.getName()));
    }
}
