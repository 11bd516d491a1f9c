package org.retroflux.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.retroflux.ui.editor.widgets.EditTarget;
import org.retroflux.ui.editor.widgets.Parts;

/** The commands of the Edit menu: those of the text editor on the XML page, and those of the forms on the others. */
public final class EditActions extends MultiPageEditorActionBarContributor {
    private static final List<ActionFactory> OF_TEXT = List.of(
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private final Map<ActionFactory, IAction> ofForms = new HashMap<>();
    private final Runnable listener = this::update;
    private CaseEditor editor;

    /** Makes the actions of the forms. */
    public EditActions() {
        add(ActionFactory.UNDO, () -> editor.session().undo());
        add(ActionFactory.REDO, () -> editor.session().redo());
        add(ActionFactory.REVERT, () -> editor.reload());
        add(ActionFactory.COPY, () -> atFocus(Text::copy, EditTarget::copy));
        add(ActionFactory.PASTE, () -> atFocus(Text::paste, EditTarget::paste));
        add(ActionFactory.DELETE, () -> atFocus(EditActions::delete, EditTarget::delete));
        add(ActionFactory.SELECT_ALL, () -> atFocus(Text::selectAll, EditTarget::selectAll));
        add(
                ActionFactory.CUT,
                () -> atFocus(Text::cut, target -> {
                    target.copy();
                    target.delete();
                }));
    }

    /** Lets a view of an editor's case answer the Edit menu as its forms do. */
    static void share(CaseEditor editor, IActionBars bars) {
        if (editor.getEditorSite().getActionBarContributor() instanceof EditActions actions) {
            actions.ofForms.forEach((command, action) -> bars.setGlobalActionHandler(command.getId(), action));
        }
    }

    private void add(ActionFactory command, Runnable work) {
        ofForms.put(command, Parts.action("", work));
    }

    private static void atFocus(Consumer<Text> inText, Consumer<EditTarget> elsewhere) {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text text) {
            inText.accept(text);
        } else {
            EditTarget.of(focus).ifPresent(elsewhere);
        }
    }

    private static void delete(Text text) {
        if (text.getSelectionCount() == 0) {
            text.setSelection(text.getCaretPosition(), text.getCaretPosition() + 1);
        }
        text.insert("");
    }

    @Override
    public void setActiveEditor(IEditorPart part) {
        if (editor != null) {
            editor.session().removeListener(listener);
        }
        editor = part instanceof CaseEditor own ? own : null;
        if (editor != null) {
            editor.session().addListener(listener);
            update();
        }
        super.setActiveEditor(part);
    }

    @Override
    public void setActivePage(IEditorPart page) {
        for (ActionFactory command : OF_TEXT) {
            IAction action = page instanceof ITextEditor text ? text.getAction(command.getId()) : ofForms.get(command);
            getActionBars().setGlobalActionHandler(command.getId(), action);
        }
        getActionBars().setGlobalActionHandler(ActionFactory.REVERT.getId(), ofForms.get(ActionFactory.REVERT));
        getActionBars().updateActionBars();
    }

    private void update() {
        boolean readable = editor.session().formatFault().isEmpty();
        offer(ActionFactory.UNDO, "&Undo", editor.session().undoLabel().filter(step -> readable));
        offer(ActionFactory.REDO, "&Redo", editor.session().redoLabel().filter(step -> readable));
    }

    private void offer(ActionFactory command, String verb, Optional<String> step) {
        ofForms.get(command)
                .setText(step.map(label -> verb + " " + Parts.literal(label)).orElse(verb));
        ofForms.get(command).setEnabled(step.isPresent());
    }
}
