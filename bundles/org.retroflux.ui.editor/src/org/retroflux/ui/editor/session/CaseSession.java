package org.retroflux.ui.editor.session;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ReplaceCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.Case;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.file.CaseFormatException;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.provider.RfxItemProviderAdapterFactory;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.entry.ShownUnits;

/**
 * Keeps the text of a case and its model in step. A command on the model rewrites the text, and typed text replaces
 * the model; both go into one history, and undoing restores the text to the letter. For use on the UI thread.
 */
public final class CaseSession {
    private static final Object TYPING = new Object();

    private final IDocument document;
    private final Steps steps = new Steps();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(new RfxItemProviderAdapterFactory(), steps);
    private final CaseResource resource = new CaseResource(URI.createURI("edited.rfx"));
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final ShownUnits units = new ShownUnits();
    private final Findings findings = new Findings(this);
    private Path path;
    /** The text that the model stands for; null until one could be read. */
    private String modelled;

    private String lastRead;
    private CaseFormatException formatFault;
    private EObject selection;
    private String selectedPlace = "/";

    /** Starts on a text, which need not be a case; relative paths in it start from {@code path}. */
    public CaseSession(Path path, String text) {
        this.path = path;
        document = new Document(text);
        domain.getResourceSet().getResources().add(resource);
        resource.getContents().add(RfxFactory.eINSTANCE.createCase());
        readText();
    }

    /** Reads a case from text, whatever encoding that declares. */
    public static Case parse(String text) throws CaseFormatException {

        try {
            return CaseResource.read(
                    new ByteArrayInputStream(CaseText.decode(new byte[0]).encode(text)));
        } catch (CaseFormatException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public IDocument document() {
        return document;
    }

    public EditingDomain domain() {
        return domain;
    }

    /** The model. It is another object after the text was edited, and out of date while that is no case. */
    public Case root() {
        return resource.root();
    }

    public ShownUnits units() {
        return units;
    }

    public Findings findings() {
        return findings;
    }

    public Path path() {
        return path;
    }

    /** Takes note of where the case now lives. */
    public void movedTo(Path newPath) {
        path = newPath;
        changed();
    }

    /** Why the text is no case, as of the last {@link #readText}. */
    public Optional<CaseFormatException> formatFault() {
        return Optional.ofNullable(formatFault);
    }

    /**
     * A copy that later edits do not reach.
     *
     * @throws InputException if the text is no case
     */
    public CaseFile snapshot() {
        readText();
        if (formatFault != null) {
            throw new InputException(
                    path + ", line " + formatFault.line(), formatFault.getMessage(), formatFault.remedy());
        }
        return new CaseFile(path, reread());
    }

    /** A copy of the model whose elements know their lines in the present text. */
    public Case reread() {
        try {
            return parse(document.get());
        } catch (CaseFormatException e) { // a reference has lost its name, which validation reports
            return CaseResource.copy(root());
        }
    }

    /** Brings the model up to date with what was typed into the document. */
    public void readText() {
        String text = document.get();
        if (text.equals(lastRead)) {
            return;
        }
        lastRead = text;
        formatFault = null;
        try {
            if (!text.equals(modelled)) {
                adopt(parse(text), text);
            }
        } catch (CaseFormatException e) {
            formatFault = e;
        }
        changed();
    }

    private void adopt(Case typed, String text) {
        units.suit(typed);
        if (modelled == null) {
            resource.getContents().set(0, typed);
        } else {
            String before = steps.retract(TYPING).map(step -> step.before).orElse(modelled);
            Step step = new Step(
                    "Typing", new ReplaceCommand(domain, resource.getContents(), root(), typed), TYPING, before);
            step.after = text;
            steps.execute(step);
        }
        modelled = text;
    }

    /** Changes the model, as one step of the history. */
    public void edit(String label, Command change) {
        edit(label, new Object(), () -> change);
    }

    /**
     * Changes the model in place of the last step, if that belongs to the same run.
     *
     * @param run stands for a run of keystrokes or a drag
     * @param change asked once the earlier step is taken back; a command that cannot execute changes nothing
     */
    public void edit(String label, Object run, Supplier<Command> change) {
        readText();
        if (formatFault != null) {
            return;
        }
        String before = steps.retract(run).map(step -> step.before).orElse(modelled);
        Step step = new Step(label, change.get(), run, before);
        step.after = before;
        if (step.canExecute()) {
            steps.execute(step);
            step.after = CaseResource.text(root()).replace("\n", TextUtilities.determineLineDelimiter(before, "\n"));
        }
        show(step.after);
    }

    /** Takes back what a run has changed. */
    public void retract(Object run) {
        steps.retract(run).ifPresent(step -> show(step.before));
    }

    /** What {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(steps.getUndoCommand()).map(Command::getLabel);
    }

    /** What {@link #redo} would do again. */
    public Optional<String> redoLabel() {
        return Optional.ofNullable(steps.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        if (steps.getUndoCommand() instanceof Step step) {
            steps.undo();
            show(step.before);
        }
    }

    public void redo() {
        if (steps.getRedoCommand() instanceof Step step) {
            steps.redo();
            show(step.after);
        }
    }

    private void show(String text) {
        modelled = text;
        lastRead = text;
        formatFault = null;
        write(text);
        changed();
    }

    /** Replaces the whole text, as if it had been typed. */
    public void retype(String text) {
        write(text);
        readText();
    }

    /** Touches only the part that differs, so that the source page keeps its place. */
    private void write(String text) {
        String old = document.get();
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        try {
            if (!old.equals(text)) {
                document.replace(head, old.length() - head - tail, text.substring(head, text.length() - tail));
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The range lies within the text that it was found in", e);
        }
    }

    /** The selected element or, if that is gone, the one now in its place or else the case. */
    public EObject selection() {
        if (selection == null || selection.eResource() != resource) {
            selection = elementAt(selectedPlace).orElse(root());
        }
        return selection;
    }

    public void select(EObject element) {
        if (element != selection() && element.eResource() == resource) {
            selection = element;
            selectedPlace = place(element);
            listeners.forEach(Runnable::run);
        }
    }

    /** Where an element stands in its case, in a form that holds for a copy too. */
    public static String place(EObject element) {
        return "//" + EcoreUtil.getRelativeURIFragmentPath(null, element);
    }

    /** The element at a {@link #place}. */
    public Optional<EObject> elementAt(String place) {
        return Elements.all(root()).stream()
                .filter(element -> place(element).equals(place))
                .findFirst();
    }

    /** Tells a listener of every change of the case, its faults or the selection. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells the listeners that something they show has changed. */
    public void changed() {
        findings.forget();
        listeners.forEach(Runnable::run);
    }
}
