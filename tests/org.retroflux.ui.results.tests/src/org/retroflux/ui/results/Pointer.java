package org.retroflux.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.retroflux.ui.testing.Ui;

/** The mouse and the keys on a picture. Places are shares of its width and height, from the top left. */
record Pointer(Control area) {
    void hover(double across, double down) {
        send(SWT.MouseMove, across, down);
    }

    void click(double across, double down) {
        send(SWT.MouseDown, across, down);
        send(SWT.MouseUp, across, down);
    }

    void drag(double fromAcross, double fromDown, double toAcross, double toDown) {
        send(SWT.MouseDown, fromAcross, fromDown);
        send(SWT.MouseMove, toAcross, toDown);
        send(SWT.MouseUp, toAcross, toDown);
    }

    /** Takes a character or one of SWT's key codes. */
    void press(int key) {
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        Ui.run(() -> area.notifyListeners(SWT.KeyDown, event));
    }

    private void send(int type, double across, double down) {
        Ui.run(() -> {
            Event event = new Event();
            event.button = type == SWT.MouseMove ? 0 : 1;
            event.x = (int) (across * area.getSize().x);
            event.y = (int) (down * area.getSize().y);
            area.notifyListeners(type, event);
        });
    }
}
