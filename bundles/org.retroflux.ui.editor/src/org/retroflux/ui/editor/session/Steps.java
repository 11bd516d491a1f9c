package org.retroflux.ui.editor.session;

import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;

/** A command stack on which a run of keystrokes makes one step. */
final class Steps extends BasicCommandStack {
    /** Undoes and forgets the last step, if it belongs to the run and nothing was undone since. */
    Optional<Step> retract(Object run) {
        if (canRedo() || !(getUndoCommand() instanceof Step step) || step.run != run) {
            return Optional.empty();
        }
        step.undo();
        commandList.remove(top--);
        return Optional.of(step);
    }
}
