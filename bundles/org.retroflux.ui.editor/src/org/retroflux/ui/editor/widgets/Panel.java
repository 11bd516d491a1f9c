package org.retroflux.ui.editor.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A composite of our own class, which no style sheet knows, and which therefore takes the colour of its parent. */
public class Panel extends Composite {
    protected Panel(Composite parent) {
        super(parent, SWT.NONE);
        parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        setBackgroundMode(SWT.INHERIT_DEFAULT);
    }
}
