package org.retroflux.ui.editor.session;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;

/** One entry of the history: a change of the model, and the text on either side of it. */
final class Step extends CommandWrapper {
    final Object run;
    final String before;
    String after;

    Step(String label, Command change, Object run, String before) {
        super(label, change);
        this.run = run;
        this.before = before;
    }
}
