package org.retroflux.ui.editor.wizard;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Material;
import org.retroflux.model.MeshFile;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Studies;
import org.retroflux.ui.editor.drawing.BodyView;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Suggestions;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.pages.MaterialLibrary;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Slot;

/** The size and material of the body: what the job's template states of them, and what it leaves open but must have. */
final class BodyStep extends WizardStep {
    private static final Set<EStructuralFeature> ALSO_ASKED =
            Set.of(Literals.MESH_FILE__UNIT, Literals.SECTION__AXISYMMETRIC, Literals.REACH__MIXED);

    private final Supplier<Task> task;

    BodyStep(CaseSession session, Supplier<Task> task) {
        super(
                session,
                "Body",
                "Type values with any unit, such as 2 mm or 0.5 in. Other faces and loads can be added in the editor.");
        this.task = task;
    }

    @Override
    void create(Composite body) {
        Slot fields = new Slot(body);
        Live.follow(fields, session, () -> fields.show(session.root(), this::fill));
        Parts.across().grab(true, true).minSize(60, 190).applyTo(new BodyView(body, session, element -> {}));
    }

    private void fill(Composite parent) {
        Case root = session.root();
        boolean steady = Studies.isSteady(root);
        FieldForm form = new FieldForm(parent, steady || root.getWater() != null ? 2 : 1);
        for (EObject part : Elements.all(root.getGeometry())) {
            FeatureEntry.all(session, part).stream()
                    .filter(entry -> entry.feature() instanceof EAttribute)
                    .filter(entry -> part.eIsSet(entry.feature())
                            || entry.feature().isRequired()
                            || (ALSO_ASKED.contains(entry.feature()) && !steady))
                    .forEach(entry -> form.ask(
                            entry.feature() == Literals.LAYER__THICKNESS
                                    ? task.get().thickness()
                                    : entry.label(),
                            entry));
        }
        for (Boundary boundary : root.getBoundaries()) {
            if (root.getGeometry() instanceof MeshFile) {
                offerFaces(form, boundary);
            }
        }
        if (root.getPhysics() == PhysicsKind.HEAT && !steady) {
            askThermal(form, root);
        } else {
            askStated(form, root);
        }
    }

    private void askThermal(FieldForm form, Case root) {
        root.getBoundaries().stream()
                .filter(boundary -> boundary.getFluidTemperature() != null)
                .forEach(boundary -> form.ask(
                        "Bath temperature", new FeatureEntry(session, boundary, Literals.BOUNDARY__FLUID_TEMPERATURE)));
        Material material = root.getMaterials().getFirst();
        MaterialLibrary.addChooser(form, "Material", session, material);
        Stream.of(Literals.MATERIAL__CONDUCTIVITY, Literals.MATERIAL__DENSITY, Literals.MATERIAL__SPECIFIC_HEAT)
                .forEach(property -> form.ask(Labels.of(property), new FeatureEntry(session, material, property)));
    }

    /** Every number that the template gives beside the geometry stands for one of the user's. */
    private void askStated(FieldForm form, Case root) {
        for (EObject element : root.eContents()) {
            for (FeatureEntry entry : FeatureEntry.all(session, element)) {
                Object value = element.eGet(entry.feature());
                if (element != root.getGeometry()
                        && element.eIsSet(entry.feature())
                        && (value instanceof Constant || value instanceof Double)) {
                    form.ask(
                            element instanceof Material || element instanceof Water
                                    ? entry.label()
                                    : Labels.capital(Labels.title(element)) + ": "
                                            + Labels.inSentence(element, entry.feature()),
                            entry);
                }
            }
        }
    }

    private void offerFaces(FieldForm form, Boundary boundary) {
        Combo list = Parts.list(
                form.cell("Face with the unknown flux", "One of the physical groups of the mesh file.", false));
        Parts.across().applyTo(list);
        Live.follow(list, session, () -> {
            String[] faces = Suggestions.faces(session).toArray(String[]::new);
            if (!Arrays.equals(faces, list.getItems())) {
                list.setItems(faces);
                list.select(list.indexOf(boundary.getName()));
            }
        });
        list.addListener(
                SWT.Selection,
                event -> new FeatureEntry(session, boundary, Literals.NAMED__NAME).enter(list.getText(), new Object()));
    }

    @Override
    boolean isReady() {
        Case root = session.root();
        return isSound(element -> !(element instanceof Sensor || element instanceof Scan || element instanceof Case))
                && root.getBoundaries().stream().map(Bodies::face).allMatch(Suggestions.faces(session)::contains);
    }
}
