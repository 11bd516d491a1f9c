package org.retroflux.ui.editor.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.Case;
import org.retroflux.model.Fit;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.drawing.BodyView;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.StudyEntry;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.session.Survey;
import org.retroflux.ui.editor.widgets.Glyph;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;
import org.retroflux.ui.look.Icon;

/** The case at a glance: its drawing, what is sought from what, and what stands in the way. */
final class OverviewPage implements CasePage {
    private static final int MAX_LINES = 8;
    private static final int MAX_FILES = 3;

    private final CaseSession session;
    private final Navigator navigator;

    private record Line(Image icon, String text, EObject element, Optional<EStructuralFeature> feature) {}

    OverviewPage(CaseSession session, Navigator navigator) {
        this.session = session;
        this.navigator = navigator;
    }

    @Override
    public String title() {
        return "Overview";
    }

    @Override
    public String topic() {
        return "editor";
    }

    @Override
    public boolean covers(EStructuralFeature feature) {
        return feature instanceof EAttribute;
    }

    @Override
    public void create(Composite parent) {
        Composite body = new Scroller(parent, 12).body();
        Slot fields = new Slot(body);
        Live.follow(
                fields,
                session,
                () -> fields.show(
                        session.root(), slot -> FieldForm.of(slot, FeatureEntry.all(session, session.root()))));
        Parts.across()
                .grab(true, true)
                .hint(60, 200)
                .minSize(60, 200)
                .applyTo(new BodyView(body, session, navigator::reveal));
        section(body, "This case", this::summary);
        section(body, "Checks", this::checks);
    }

    private void section(Composite body, String heading, Supplier<List<Line>> content) {
        Parts.heading(body, heading);
        Slot section = new Slot(body);
        Live.followAtRest(section, session, () -> {
            List<Line> lines = content.get();
            section.show(lines, slot -> lines.forEach(line -> show(slot, line)));
        });
    }

    private void show(Composite parent, Line line) {
        Composite row = Parts.row(parent, 3);
        new Label(row, SWT.NONE).setImage(line.icon());
        Parts.paragraph(row, line.text());
        if (line.feature().isPresent() || !(line.element() instanceof Case)) {
            Parts.link(row, "Edit", () -> navigator.reveal(line.element(), line.feature()));
        }
    }

    private List<Line> summary() {
        Case root = session.root();
        List<Line> lines = new ArrayList<>();
        for (EObject element : Elements.all(root)) {
            String sought = Elements.unknownQuantities(element).stream()
                    .map(quantity -> Labels.inSentence(element, quantity))
                    .collect(Collectors.joining(", "));
            if (!sought.isEmpty()) {
                String text = "Seeks the " + sought + " of " + Elements.label(element);
                lines.add(new Line(Glyph.UNKNOWN.image(), text, element, Optional.empty()));
            }
        }
        Adjustments.all(root, Fit.class)
                .forEach(fit -> lines.add(
                        new Line(Glyph.UNKNOWN.image(), "Fits the " + Adjustments.label(fit), fit, Optional.empty())));
        if (lines.isEmpty()) {
            lines.add(line(
                    Glyph.UNKNOWN,
                    "Nothing is unknown: simulate the case, or switch a quantity to Unknown",
                    Literals.CASE__BOUNDARIES));
        }
        List<String> files = Elements.ofType(root, Literals.RECORD_FILE).stream()
                .map(Labels::title)
                .distinct()
                .toList();
        String from = files.size() > MAX_FILES ? files.size() + " files" : String.join(", ", files);
        int scans = Elements.ofType(root, Literals.SCAN).size();
        String read = Stream.of(
                        scans > 0 && root.getSensors().isEmpty()
                                ? ""
                                : count(root.getSensors().size(), "sensor"),
                        scans == 0 ? "" : count(scans, "scan"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
        String loads = root.getLoadCases().isEmpty()
                ? ""
                : ", in " + count(root.getLoadCases().size(), "load case");
        lines.add(line(
                Glyph.SENSOR,
                "Reads " + read + (from.isEmpty() ? "" : " from " + from) + loads,
                Literals.CASE__SENSORS));
        String id = StudyEntry.study(session).getMethod();
        String method = Retroflux.methods().stream()
                .map(Method::info)
                .filter(info -> info.id().equals(id))
                .map(MethodInfo::name)
                .findFirst()
                .orElse(id);
        lines.add(line(Glyph.STUDY, "Method: " + method, Literals.CASE__STUDY));
        return lines;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Line line(Glyph icon, String text, EReference feature) {
        return new Line(icon.image(), text, session.root(), Optional.of(feature));
    }

    private List<Line> checks() {
        List<Finding> findings = session.findings().all();
        if (findings.isEmpty()) {
            Survey survey = session.findings().survey();
            String next = survey.objections().isEmpty() ? "Simulate (Shift+F9)." : "Solve (F9).";
            return List.of(new Line(
                    Icon.DONE.image(),
                    survey.isOf(session) ? "No faults found. Press " + next : "Checking the records…",
                    session.root(),
                    Optional.empty()));
        }
        return findings.stream()
                .limit(MAX_LINES)
                .map(finding -> new Line(
                        (finding.error() ? Icon.ERROR : Icon.WARNING).image(),
                        finding.summary(),
                        finding.element(),
                        finding.feature()))
                .toList();
    }
}
