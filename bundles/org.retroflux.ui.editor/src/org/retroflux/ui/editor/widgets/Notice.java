package org.retroflux.ui.editor.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.look.Icon;

/** An error or warning with its icon. Without one, it takes no room. */
public final class Notice extends Panel {
    private final Label icon = new Label(this, SWT.NONE);
    private final Label message = Parts.paragraph(this, "");

    public Notice(Composite parent) {
        super(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 0).applyTo(this);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .applyTo(this);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        Parts.show(this, false);
    }

    /** Shows a finding, or nothing. */
    public void show(Optional<Finding> finding) {
        show(
                finding.filter(Finding::error).isPresent(),
                finding.map(Finding::message).orElse(""));
    }

    /** Shows a message, or nothing if it is empty. */
    public void show(boolean error, String text) {
        if (!Parts.literal(text).equals(message.getText())) {
            icon.setImage((error ? Icon.ERROR : Icon.WARNING).image());
            message.setText(Parts.literal(text));
            Parts.show(this, !text.isEmpty());
            Scroller.reflow(this);
        }
    }
}
