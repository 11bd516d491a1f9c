package org.retroflux.ui.editor.widgets;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.retroflux.ui.editor.session.CaseSession;

/** Keeps a widget up to date with a session. A burst of changes leads to one update, outside the event that made them. */
public final class Live {
    private static final int PAUSE_MILLIS = 350;

    private Live() {}

    /** Updates now, and right after each change. */
    public static void follow(Widget widget, CaseSession session, Runnable update) {
        AtomicBoolean due = new AtomicBoolean();
        listen(widget, session, update, () -> {
            if (!due.getAndSet(true)) {
                widget.getDisplay().asyncExec(() -> {
                    due.set(false);
                    runIfAlive(widget, update);
                });
            }
        });
    }

    /** Updates now, and whenever the user pauses: half a word is no reason for a message. */
    public static void followAtRest(Widget widget, CaseSession session, Runnable update) {
        Runnable timer = () -> runIfAlive(widget, update);
        listen(widget, session, update, () -> widget.getDisplay().timerExec(PAUSE_MILLIS, timer));
    }

    private static void listen(Widget widget, CaseSession session, Runnable update, Runnable listener) {
        Runnable guarded = () -> runIfAlive(widget, listener);
        session.addListener(guarded);
        widget.addListener(SWT.Dispose, event -> session.removeListener(guarded));
        update.run();
    }

    private static void runIfAlive(Widget widget, Runnable action) {
        if (!widget.isDisposed()) {
            action.run();
        }
    }
}
