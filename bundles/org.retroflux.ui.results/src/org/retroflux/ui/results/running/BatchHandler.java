package org.retroflux.ui.results.running;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.core.problem.CaseFile;

/** The command Batch. Its runs go into a folder of the user's, and not into the history. */
public final class BatchHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        new BatchDialog(shell, file).open();
        return List.of();
    }
}
