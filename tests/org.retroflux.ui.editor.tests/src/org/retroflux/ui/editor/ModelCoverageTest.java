package org.retroflux.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.model.Case;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Slab;
import org.retroflux.model.file.Values;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.entry.StudyEntry;
import org.retroflux.ui.editor.fields.EntryField;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.testing.Ui;

/** Fails if the Ecore model has a class that cannot be added, or a feature that cannot be typed, on some page. */
class ModelCoverageTest {
    private final Set<ENamedElement> reached = new HashSet<>();
    private OpenCase open;

    @Test
    void everyClassCanBeAddedAndEveryFeatureTyped(@TempDir Path folder) throws IOException {
        OpenCase.closeAll();
        // A mesh file is the body to which all features apply, but for a sensor's depth.
        open = OpenCase.of(folder, """
                <mesh><region name="all" material="steel"/></mesh>
                <material name="steel"/><material name="brass"/>
                <sensor name="deep" depth="0"/>
                <study><option name="stray" value="1"/></study>
                """);
        visit(open.root());
        for (EClass shape : Structure.types(Literals.CASE__GEOMETRY)) {
            open.show(open.root().getGeometry());
            open.pane().choose("Shape", Labels.of(shape));
            assertEquals(shape, open.root().getGeometry().eClass());
            visit(open.root().getGeometry());
        }
        // A source can refer to a layer only in a body that has one with a name.
        Ui.run(() -> new Structure(open.session()).exchange(open.root().getGeometry(), Literals.SLAB));
        Ui.run(() -> ((Slab) open.root().getGeometry()).getLayers().getFirst().setName("skin"));
        visit(open.root().getSources().getFirst());

        // The rest has a meaning only at a steady state, or in another physics.
        Ui.run(() -> new Structure(open.session()).exchange(open.root().getGeometry(), Literals.REACH));
        Ui.run(() -> new StudyEntry(open.session(), Literals.STUDY__STEADY).enter("true", new Object()));
        for (PhysicsKind physics : PhysicsKind.values()) {
            Ui.run(() ->
                    new FeatureEntry(open.session(), open.root(), Literals.CASE__PHYSICS).set(physics, new Object()));
            visit(open.root());
        }

        List<String> missed = RfxPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .flatMap(type -> Stream.<ENamedElement>concat(
                        type.isAbstract() ? Stream.empty() : Stream.of(type), type.getEStructuralFeatures().stream()))
                .filter(part -> !reached.contains(part))
                .map(part -> ((ENamedElement) part.eContainer()).getName() + "." + part.getName())
                .toList();
        assertEquals(List.of(), missed);
    }

    private void visit(EObject element) {
        reached.add(element.eClass());
        reached.add(element.eContainmentFeature());
        List<EStructuralFeature> untried = Values.features(element.eClass()).stream()
                .filter(feature -> !reached.contains(feature) && Relevance.shows(open.session(), element, feature))
                .toList();
        if (!untried.isEmpty()) {
            open.show(element);
            untried.forEach(feature -> type(element, feature));
        }
        for (Structure.Addition addition : Ui.get(() -> Structure.additions(element))) {
            boolean isNew = !reached.contains(addition.type())
                    && element.eContents().stream().noneMatch(addition.type()::isInstance);
            if ((isNew || (!reached.contains(addition.feature()) && !element.eIsSet(addition.feature())))
                    && Relevance.offers(open.session(), addition)) {
                add(addition);
            }
        }

        List.copyOf(element.eContents()).forEach(this::visit);
    }

    /** Through the Add menu of the page that the element is on; bounds come into being when one is typed. */
    private void add(Structure.Addition addition) {
        if (addition.type() == Literals.UNKNOWN) {
            EAttribute quantity = Features.quantities(addition.parent().eClass()).stream()
                    .filter(own -> Relevance.shows(open.session(), addition.parent(), own))
                    .findFirst()
                    .orElseThrow();
            open.show(addition.parent());
            open.pane().choose(Labels.of(addition.parent(), quantity), "Unknown");
            open.pane().type("At least", "1");
            return;
        }
        open.show(addition.parent());
        if (addition.parent() instanceof Case) {
            Ui.run(() -> open.editor().reveal(addition.parent(), Optional.of(addition.feature())));
        }
        Tree list = open.pane().find(Tree.class);
        Ui.run(() -> {
            list.getMenu().notifyListeners(SWT.Show, new Event());
            Menu adding = list.getMenu().getItem(0).getMenu();
            adding.notifyListeners(SWT.Show, new Event());
            String label = Labels.of(addition.type());
            Arrays.stream(adding.getItems())
                    .filter(item -> item.getText().equals(label + " in " + Labels.title(addition.parent()))
                            || item.getText().equals(label))
                    .max(Comparator.comparing(item -> addition.parent() instanceof Case
                            ? -item.getText().length()
                            : item.getText().length()))
                    .ifPresent(item -> item.notifyListeners(SWT.Selection, new Event()));
        });
    }

    /** Counts a feature as reached if some text in its field changes it. */
    private void type(EObject element, EStructuralFeature feature) {
        assertFalse(Labels.help(feature).isEmpty(), feature.getName() + " has no documentation");
        Object before = element.eGet(feature);
        Ui.run(() -> {
            if (feature == Literals.STUDY__METHOD) {
                open.pane().all(Button.class).stream()
                        .filter(button -> (button.getStyle() & SWT.RADIO) != 0 && !button.getSelection())
                        .findFirst()
                        .ifPresent(ModelCoverageTest::change);
            }
            open.pane().all(EntryField.class).stream()
                    .filter(field ->
                            field.entry().element() == element && field.entry().feature() == feature)
                    .findFirst()
                    .ifPresent(field -> change(field.getChildren()[0]));
            if (!Objects.equals(before, element.eGet(feature))) {
                reached.add(feature);
                open.session().undo();
            }
        });
    }

    private static void change(Control control) {
        switch (control) {
            case Text text -> text.setText("3");
            case Combo list -> list.select((list.getSelectionIndex() + 1) % list.getItemCount());
            case Button box -> box.setSelection(!box.getSelection());
            default -> throw new AssertionError("No way to type into " + control);
        }
        control.notifyListeners(SWT.Selection, new Event());
    }
}
