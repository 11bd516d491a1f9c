package org.retroflux.ui.editor.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of content that scrolls when it is too tall, and never sideways. */
public final class Scroller extends ScrolledComposite {
    private final Composite body;

    public Scroller(Composite parent, int margin) {
        super(parent, SWT.V_SCROLL);
        body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .margins(margin, margin * 2 / 3)
                .spacing(0, 6)
                .applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(24);
        addListener(SWT.Resize, event -> fit());
    }

    public Composite body() {
        return body;
    }

    /** Lays out again what holds a control whose size has changed. */
    public static void reflow(Control changed) {
        for (Control at = changed; at != null; at = at.getParent()) {
            if (at instanceof Scroller scroller) {
                scroller.fit();
                return;
            }
        }
        changed.requestLayout();
    }

    private void fit() {
        int width = getClientArea().width;
        if (width > 0) { // otherwise a resize is still to come
            body.layout(true, true);
            setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
        }
    }
}
