package org.retroflux.ui.editor.start;

import java.util.Comparator;
import java.util.Set;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.retroflux.io.examples.Example;
import org.retroflux.io.examples.Examples;
import org.retroflux.ui.editor.drawing.Thumbnail;
import org.retroflux.ui.editor.widgets.Glyph;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.look.Icon;

/** The first thing a user sees: the way to a case of their own, and the examples. */
public final class WelcomePage extends EditorPart {
    static final String ID = "org.retroflux.ui.editor.welcome";

    private static final Set<String> FOR_A_START = Set.of("quench-probe", "slab-flux");

    private Control first;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = new Scroller(parent, 28).body();
        Parts.bold(Parts.label(body, "Retroflux"), 12);
        Parts.note(
                body, "Finds what cannot be measured, such as the heat flux at a surface, from temperatures that can.");
        Composite ways = Parts.row(body, 3);
        ((GridLayout) ways.getLayout()).marginHeight = 8;
        first = way(ways, "New case from a logger file…", Glyph.NEW.image(), "org.retroflux.ui.newCase");
        way(ways, "Open a case…", Glyph.OPEN.image(), "org.retroflux.ui.openCase");
        way(ways, "First steps", Icon.HELP.image(), "org.retroflux.ui.help");
        Parts.heading(body, "Examples");
        Parts.note(body, "Open one and press Solve (F9).");
        Composite cards = Parts.row(body, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(24, 14)
                .margins(0, 6)
                .applyTo(cards);
        Examples.list().stream()
                .sorted(Comparator.comparing(example -> !FOR_A_START.contains(example.name())))
                .forEach(example -> card(cards, example));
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

    private void card(Composite parent, Example example) {
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 2).applyTo(card);
        Parts.across().applyTo(card);
        String name = Examples.PREFIX + example.name();
        Runnable open = () -> OpenCaseHandler.open(getSite().getPage(), name);
        Thumbnail picture = new Thumbnail(card, () -> Examples.open(name));
        picture.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        picture.addListener(SWT.MouseUp, event -> open.run());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .applyTo(picture);
        Link title = Parts.link(card, example.title(), open);
        Parts.bold(title, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        Parts.note(card, example.notes().split("(?<=\\.) (?=\\p{Lu})")[0].replace(" °", "\u00a0°"))
                .setToolTipText(Parts.literal(example.notes()));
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
