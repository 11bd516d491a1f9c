package org.retroflux.ui.testing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** What a click does to each kind of widget. */
final class Clicks {
    private Clicks() {}

    /** Whether the widget takes clicks, and is enabled. */
    static boolean areTakenBy(Widget widget) {
        return switch (widget) {
            case ToolItem item -> item.isEnabled();
            case Control control ->
                control.isEnabled()
                        && (control instanceof Button || control instanceof Link || control instanceof Hyperlink);
            default -> widget instanceof CTabItem || widget instanceof TabItem;
        };
    }

    static void click(Widget widget) {
        switch (widget) {
            case Button button -> press(button);
            case ToolItem item -> {
                item.setSelection(!item.getSelection());
                select(item, null);
            }
            case Hyperlink link -> link.notifyListeners(SWT.DefaultSelection, new Event());
            case CTabItem tab -> {
                tab.getParent().setSelection(tab);
                select(tab.getParent(), tab);
            }
            case TabItem tab -> {
                tab.getParent().setSelection(tab);
                select(tab.getParent(), tab);
            }
            default -> select(widget, null);
        }
    }

    private static void press(Button button) {
        boolean radio = (button.getStyle() & SWT.RADIO) != 0;
        for (Control sibling : button.getParent().getChildren()) {
            if (radio
                    && sibling instanceof Button other
                    && (other.getStyle() & SWT.RADIO) != 0
                    && other.getSelection()) {
                other.setSelection(false);
                select(other, null);
            }
        }
        button.setSelection(!button.getSelection());
        select(button, null);
    }

    private static void select(Widget widget, Widget item) {
        Event event = new Event();
        event.item = item;
        widget.notifyListeners(SWT.Selection, event);
    }
}
