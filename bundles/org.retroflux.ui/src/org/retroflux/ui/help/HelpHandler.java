package org.retroflux.ui.help;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the guide at the topic that the command names, or else at that of the focused control. */
public final class HelpHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        String topic = Optional.ofNullable(event.getParameter("topic"))
                .orElseGet(() -> Help.topicOf(window.getShell().getDisplay().getFocusControl()));
        try {
            ((HelpView) window.getActivePage().showView(HelpView.ID)).show(topic);
        } catch (PartInitException e) {
            throw new ExecutionException("Cannot open the guide", e);
        }
        return null;
    }
}
