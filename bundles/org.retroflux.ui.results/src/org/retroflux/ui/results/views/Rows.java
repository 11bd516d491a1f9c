package org.retroflux.ui.results.views;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Rows of a grid that come and go. */
final class Rows {
    private Rows() {}

    static void show(Control row, boolean visible) {
        GridData data = (GridData) row.getLayoutData();
        if (data.exclude == visible) {
            data.exclude = !visible;
            row.setVisible(visible);
            row.getParent().layout(true);
        }
    }
}
