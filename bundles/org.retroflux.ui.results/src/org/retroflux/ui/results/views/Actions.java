package org.retroflux.ui.results.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.core.InputException;
import org.retroflux.ui.look.Icon;
import org.retroflux.ui.units.UnitSystem;

/** Makes the views' actions. */
final class Actions {
    private Actions() {}

    static Action of(String label, Runnable work) {
        return create(label, IAction.AS_PUSH_BUTTON, work);
    }

    static Action of(String label, Icon icon, Runnable work) {
        Action action = of(label, work);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    static Action toggle(String label, Icon icon, Runnable work) {
        Action action = create(label, IAction.AS_CHECK_BOX, work);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** A menu item that switches the units. */
    static Action choosing(UnitSystem units) {
        return of("Show in " + units.label(), units::makeCurrent);
    }

    /** Does work that may meet a faulty file or a full disk, and tells the user if it does. */
    static void reportingFaults(Shell shell, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            MessageDialog.openError(shell, "Retroflux", e.getMessage());
        }
    }

    private static Action create(String label, int style, Runnable work) {
        return new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
