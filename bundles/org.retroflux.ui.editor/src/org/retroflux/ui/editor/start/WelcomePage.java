package org.retroflux.ui.editor.start;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.retroflux.ui.editor.widgets.Glyph;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.look.Icon;

/** The first thing a user sees: the way to a case of their own, and the examples. */
public final class WelcomePage extends EditorPart {
    static final String ID = "org.retroflux.ui.editor.welcome";

    private Control first;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(24, 0, 14, 0)
                .spacing(0, 6)
                .applyTo(body);
        Parts.bold(Parts.label(body, "Retroflux"), 12);
        Parts.note(
                body,
                "Finds what cannot be measured, such as the heat flux at a surface or a hidden crack, from what can.");
        Composite ways = Parts.row(body, 3);
        ((GridLayout) ways.getLayout()).marginHeight = 8;
        first = way(ways, "New case from a logger file…", Glyph.NEW.image(), "org.retroflux.ui.newCase");
        way(ways, "Open a case…", Glyph.OPEN.image(), "org.retroflux.ui.openCase");
        way(ways, "First steps", Icon.HELP.image(), "org.retroflux.ui.help");
        Parts.heading(body, "Examples");
        new Gallery(name -> OpenCaseHandler.open(getSite().getPage(), name)).create(body);
    }

    private Button way(Composite parent, String text, Image icon, String command) {
        Button button = Parts.button(parent, text, () -> {
            try {
                getSite().getService(IHandlerService.class).executeCommand(command, null);
            } catch (CommandException e) {
                StatusManager.getManager().handle(Status.error("Cannot run " + command, e), StatusManager.SHOW);
            }
        });
        button.setImage(icon);
        return button;
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // never dirty
    }

    @Override
    public void doSaveAs() {
        // not allowed
    }
}
