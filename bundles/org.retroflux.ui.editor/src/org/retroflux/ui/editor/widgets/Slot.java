package org.retroflux.ui.editor.widgets;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A place in a column whose content is built anew whenever what it depends on has changed. Empty, it takes no room. */
public final class Slot extends Panel {
    private Object key = new Object();

    public Slot(Composite parent) {
        super(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        Parts.across().exclude(true).applyTo(this);
    }

    /** Rebuilds the content, unless it was built for an equal key. */
    public void show(Object newKey, Consumer<Composite> builder) {
        if (!Objects.equals(key, newKey)) {
            key = newKey;
            Arrays.stream(getChildren()).forEach(Control::dispose);
            builder.accept(this);
            Parts.show(this, getChildren().length > 0);
            Scroller.reflow(this);
        }
    }
}
