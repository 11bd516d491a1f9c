package org.retroflux.ui.editor.start;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.retroflux.ui.look.Icon;

/** Shows the welcome page. */
public final class WelcomeHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = Objects.requireNonNullElseGet(
                HandlerUtil.getActiveWorkbenchWindow(event),
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        try {
            window.getActivePage().openEditor(Welcome.INPUT, WelcomePage.ID);
        } catch (PartInitException e) {
            throw new ExecutionException("The welcome page cannot be opened", e);
        }
        return null;
    }

    /** There is one page, with no file behind it, and it is not restored at the next start. */
    private enum Welcome implements IEditorInput {
        INPUT;

        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icon.RETROFLUX.descriptor();
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "Examples, and the way to a new case";
        }
    }
}
