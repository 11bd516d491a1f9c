package org.retroflux.ui.results.running;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.core.problem.CaseFile;

/** The command Solve. */
public final class SolveHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        return Request.solve(file);
    }
}
