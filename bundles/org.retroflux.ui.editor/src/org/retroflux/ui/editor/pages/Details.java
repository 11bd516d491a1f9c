package org.retroflux.ui.editor.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.model.Geometry;
import org.retroflux.model.Material;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;
import org.retroflux.ui.editor.widgets.Parts;

/** The form of one element. Its fields follow from the Ecore model; some kinds of element have more to show. */
record Details(CaseSession session, EObject element) {
    private static final int MAX_PARTS = 8;
    private static final Set<EStructuralFeature> FIRST = Set.of(
            Literals.NAMED__NAME,
            Literals.SENSOR__COLUMN,
            Literals.SCAN__MEASURES,
            Literals.MESH_FILE__FILE,
            Literals.LAYER__MATERIAL,
            Literals.LAYER__THICKNESS);

    private static final Set<EStructuralFeature> LAST =
            Set.of(Literals.MESHED_BODY__ORDER, Literals.MESHED_BODY__REFINEMENTS, Literals.SHAPED_BODY__ELEMENT_SIZE);

    void create(Composite parent) {
        Label heading = Parts.heading(parent, "");
        Live.follow(heading, session, () -> {
            heading.setText(Parts.literal(
                    Labels.capital(Elements.label(element).replaceFirst("^\\w+", Labels.of(element.eClass())))));
            heading.getParent().layout();
        });
        Parts.note(parent, Labels.help(element, element.eClass()));
        List<FeatureEntry> entries = entries(element);
        Notice notice = new Notice(parent);
        Live.followAtRest(
                notice,
                session,
                () -> notice.show(session.findings().all().stream()
                        .filter(finding ->
                                finding.element() == element && (finding.error() || !(element instanceof RecordFile)))
                        .filter(finding -> entries.stream()
                                .noneMatch(entry -> finding.feature().equals(Optional.of(entry.feature()))))
                        .findFirst()));
        switch (element) {
            case RecordFile record -> new RecordPanel(session, record).create(parent);
            case Material material -> {
                FieldForm form = new FieldForm(parent, 1);
                entries.stream().limit(1).forEach(form::add);
                if (session.root().getPhysics() == PhysicsKind.HEAT) {
                    MaterialLibrary.addChooser(form, "Library", session, material);
                }
                entries.stream().skip(1).forEach(form::add);
            }
            default -> {
                FieldForm form = new FieldForm(parent, entries);
                offerOtherClasses(form);
                entries.forEach(form::add);
            }
        }
        for (EObject part : parts(element)) {
            Parts.heading(parent, Labels.capital(Elements.label(part)));
            List<FeatureEntry> own = entries(part);
            FieldForm form = new FieldForm(parent, own.size() == 3 ? 3 : 2);
            own.forEach(form::add);
        }
        if (element instanceof Sensor sensor) {
            RecordPanel.plot(
                    parent,
                    session,
                    () -> session.findings().survey().records().values().stream()
                            .flatMap(look -> look.channels().stream())
                            .filter(channel -> channel.column().name().equals(Elements.column(sensor)))
                            .toList());
        }
    }

    /** The children that are edited on the form of their parent too, as long as they are few. */
    static List<EObject> parts(EObject element) {
        return element instanceof Geometry && element.eContents().size() <= MAX_PARTS
                ? List.copyOf(element.eContents())
                : List.of();
    }

    private List<FeatureEntry> entries(EObject owner) {
        return FeatureEntry.all(session, owner).stream()
                .filter(entry -> Relevance.shows(session, owner, entry.feature()))
                .sorted(Comparator.comparing((FeatureEntry entry) -> !FIRST.contains(entry.feature()))
                        .thenComparing(entry -> LAST.contains(entry.feature())))
                .toList();
    }

    private void offerOtherClasses(FieldForm form) {
        List<EClass> types = Structure.types(element.eContainmentFeature());
        if (types.size() > 1) {
            Combo list = Parts.list(form.cell(
                    element instanceof Geometry ? "Shape" : "Kind", Labels.help(element.eContainmentFeature()), true));
            Parts.across().applyTo(list);
            list.setItems(types.stream().map(Labels::of).toArray(String[]::new));
            list.select(types.indexOf(element.eClass()));
            list.addListener(SWT.Selection, event -> {
                EClass chosen = types.get(list.getSelectionIndex());
                if (chosen != element.eClass() && element.eContainer() != null) {
                    new Structure(session).exchange(element, chosen);
                }
            });
        }
    }
}
