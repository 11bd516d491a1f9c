package org.retroflux.ui.results.running;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.ui.results.live.LiveView;

/** The command Watch a Test, which hands the case to the Live view. A watch is no run of the history. */
public final class WatchHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        try {
            if (PlatformUI.getWorkbench()
                            .getActiveWorkbenchWindow()
                            .getActivePage()
                            .showView(LiveView.ID)
                    instanceof LiveView view) {
                view.offer(file);
            }
        } catch (PartInitException e) {
            throw new IllegalStateException("Cannot open the Live view", e);
        }
        return List.of();
    }
}
