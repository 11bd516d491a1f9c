package org.retroflux.ui.results.running;

import java.util.List;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.core.problem.CaseFile;

/** The command Simulate. */
public final class SimulateHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        SimulateDialog dialog = new SimulateDialog(shell, file);
        return dialog.open() == Window.OK ? dialog.requests() : List.of();
    }
}
