package org.retroflux.ui.editor.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.run.Method;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.ui.editor.entry.StudyEntry;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.session.Survey;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;
import org.retroflux.ui.look.Icon;

/** The methods to choose from. Those that do not suit the case are folded away, each with its reasons. */
final class MethodList {
    private final CaseSession session;
    private final List<MethodInfo> methods;
    private boolean unfolded;

    MethodList(CaseSession session, List<Method> methods) {
        this.session = session;
        this.methods = methods.stream().map(Method::info).toList();
    }

    void create(Composite parent) {
        Slot list = new Slot(parent);
        Live.follow(list, session, () -> refresh(list));
    }

    private void refresh(Slot list) {
        Survey survey = session.findings().survey();
        boolean pending = !survey.isOf(session) && survey.objections().isEmpty() && !hasErrors();
        List<MethodInfo> shown = methods.stream()
                .filter(method -> unfolded
                        || isChosen(method)
                        || (!pending && objections(method).orElse(List.of()).isEmpty()))
                .toList();

        list.show(List.of(shown, pending), slot -> {
            Composite rows = Parts.row(slot, 3);
            shown.stream()
                    .sorted(Comparator.comparing(
                            method -> !objections(method).orElse(List.of()).isEmpty()))
                    .forEach(method -> row(rows, method));
            if (shown.size() < methods.size() && !pending) {
                Parts.link(slot, "Show the others, and why they do not suit", () -> {
                    unfolded = true;
                    list.getDisplay().asyncExec(session::changed);
                });
            }
        });
    }

    private void row(Composite rows, MethodInfo method) {
        Button choice = new Button(rows, SWT.RADIO);
        choice.setText(Parts.literal(method.name()));
        choice.addListener(SWT.Selection, event -> {
            if (choice.getSelection()) {
                new StudyEntry(session, Literals.STUDY__METHOD).enter(method.id(), new Object());
            }
        });
        Label icon = new Label(rows, SWT.NONE);
        GridDataFactory.swtDefaults().hint(16, SWT.DEFAULT).indent(8, 0).applyTo(icon);
        Label verdict = Parts.note(rows, "");
        ((GridData) verdict.getLayoutData()).verticalAlignment = SWT.CENTER;
        Live.follow(choice, session, () -> {
            choice.setSelection(isChosen(method));
            String text = Parts.literal(objections(method)
                    .map(all -> all.isEmpty() ? "Suits this case" : "Does not suit: " + String.join("; ", all))
                    .orElseGet(this::whyUnchecked));
            if (!text.equals(verdict.getText())) {
                icon.setImage(objections(method)
                        .map(all -> (all.isEmpty() ? Icon.DONE : Icon.WARNING).image())
                        .orElse(null));
                verdict.setText(text);
                Scroller.reflow(verdict);
            }
        });
    }

    private boolean isChosen(MethodInfo method) {
        return method.id().equals(StudyEntry.study(session).getMethod());
    }

    /** Empty if the method was not asked. */
    private Optional<List<String>> objections(MethodInfo method) {
        return Optional.ofNullable(session.findings().survey().objections().get(method.id()));
    }

    private boolean hasErrors() {
        return session.findings().all().stream().anyMatch(Finding::error);
    }

    private String whyUnchecked() {
        if (hasErrors()) {
            return "Not checked, since the case has errors";
        }
        return session.findings().survey().isOf(session) ? "Not needed, since nothing is unknown" : "Checking…";
    }
}
