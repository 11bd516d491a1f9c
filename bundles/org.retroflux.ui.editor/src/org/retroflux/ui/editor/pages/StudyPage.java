package org.retroflux.ui.editor.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.MethodOption;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.file.Values;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.entry.Entry;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.OptionEntry;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.entry.StudyEntry;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;

/** The choice of a method, its help and options as it declares them, and the time span. */
final class StudyPage implements CasePage {
    private final CaseSession session;
    private final List<Method> methods = Retroflux.methods();

    StudyPage(CaseSession session) {
        this.session = session;
    }

    @Override
    public String title() {
        return "Study";
    }

    @Override
    public String topic() {
        return "study";
    }

    @Override
    public boolean covers(EStructuralFeature feature) {
        return feature == Literals.CASE__STUDY;
    }

    @Override
    public void create(Composite parent) {
        Composite body = new Scroller(parent, 12).body();

        Parts.heading(body, "Method");
        Notice notice = new Notice(body);
        Live.followAtRest(
                notice,
                session,
                () -> notice.show(session.findings().all().stream()
                        .filter(finding -> finding.feature().equals(Optional.of(Literals.STUDY__METHOD)))
                        .findFirst()));
        new MethodList(session, methods).create(body);
        Slot chosen = new Slot(body);
        ((GridData) chosen.getLayoutData()).verticalIndent = 8;
        Slot strays = new Slot(body);
        Slot span = new Slot(body);
        Live.follow(body, session, () -> {
            List<StudyEntry> entries = Values.features(Literals.STUDY).stream()
                    .filter(feature -> feature != Literals.STUDY__METHOD
                            && Relevance.shows(session, StudyEntry.study(session), feature))
                    .sorted(Comparator.comparing(
                            feature -> Features.unit(feature).isEmpty()))
                    .map(feature -> new StudyEntry(session, feature))
                    .toList();
            span.show(entries, slot -> {
                if (!entries.isEmpty()) {
                    Parts.heading(slot, "Settings");
                    FieldForm.of(slot, entries);
                }
            });
            Optional<Method> method = methods.stream()
                    .filter(candidate -> isChosen(candidate.info()))
                    .findFirst();
            chosen.show(method, slot -> method.ifPresent(found -> describe(slot, found)));
            List<String> declared = method.stream()
                    .flatMap(found -> options(found).stream())
                    .map(Option::name)
                    .toList();
            List<MethodOption> undeclared = StudyEntry.study(session).getOptions().stream()
                    .filter(option -> option.getName() == null || !declared.contains(option.getName()))
                    .toList();
            strays.show(undeclared, slot -> undeclared.forEach(option -> offerToMend(slot, option)));
        });
    }

    private boolean isChosen(MethodInfo method) {
        return method.id().equals(StudyEntry.study(session).getMethod());
    }

    private void describe(Composite parent, Method method) {
        MethodInfo info = method.info();
        Parts.heading(parent, info.name());
        Parts.paragraph(parent, info.description());
        if (!info.formula().isEmpty()) {
            Label formula = Parts.paragraph(parent, info.formula());
            formula.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
            ((GridData) formula.getLayoutData()).horizontalIndent = 16;
        }
        if (!info.citation().isEmpty()) {
            Parts.note(parent, info.citation());
        }
        List<Option<?>> options = options(method);
        if (!options.isEmpty()) {
            Parts.heading(parent, "Options");
            FieldForm form = new FieldForm(parent, 1);
            for (Option<?> option : options) {
                Entry entry = new OptionEntry(session, option);
                Parts.note(form.add(entry), entry.help());
            }
        }
    }

    private static List<Option<?>> options(Method method) {
        try {
            return method.solver().options();
        } catch (SolverException brokenPlugIn) { // the list of methods says so
            return List.of();
        }
    }

    private void offerToMend(Composite parent, MethodOption option) {
        Parts.heading(parent, "An option that the method does not have");
        FieldForm.of(parent, FeatureEntry.all(session, option));
        Parts.link(parent, "Remove this option", () -> new Structure(session).remove(List.of(option)));
    }
}
