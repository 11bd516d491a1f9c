package org.retroflux.ui.editor.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.retroflux.model.Case;
import org.retroflux.model.Geometry;
import org.retroflux.model.Material;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.editor.widgets.ElementTree;
import org.retroflux.ui.editor.widgets.Glyph;
import org.retroflux.ui.editor.widgets.Parts;

/** The tool bar and context menu of a list of elements. */
public final class ElementTools {
    private final CaseSession session;
    private final Structure structure;
    private final ElementTree tree;
    private final List<EReference> features;
    private final List<Runnable> updates = new ArrayList<>();

    ElementTools(CaseSession session, ElementTree tree, List<EReference> features) {
        this.session = session;
        this.tree = tree;
        this.features = features;
        structure = new Structure(session);
    }

    void fill(ToolBar bar, Control list) {
        ToolItem add = item(bar, Glyph.ADD, "Add", () -> true);
        add.setText("Add");
        add.addListener(SWT.Selection, event -> Parts.dropDown(bar, add.getBounds(), additions()));
        item(bar, Glyph.REMOVE, "Remove", () -> !tree.selected().isEmpty())
                .addListener(SWT.Selection, event -> tree.delete());
        mover(bar, Glyph.UP, "Move up", -1);
        mover(bar, Glyph.DOWN, "Move down", 1);

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            MenuManager adding = new MenuManager("Add");
            additions().forEach(adding::add);
            shown.add(adding);
            shown.add(new Separator());
            shown.add(Parts.action("Copy", tree::copy));
            shown.add(Parts.action("Paste", tree::paste));
            shown.add(Parts.action("Remove", tree::delete));
        });
        list.setMenu(menu.createContextMenu(list));
    }

    private void mover(ToolBar bar, Glyph icon, String tip, int places) {
        item(
                        bar,
                        icon,
                        tip,
                        () -> tree.selected().size() == 1
                                && Structure.canMove(tree.selected().getFirst(), places))
                .addListener(
                        SWT.Selection, event -> structure.move(tree.selected().getFirst(), places));
    }

    private ToolItem item(ToolBar bar, Glyph icon, String tip, BooleanSupplier enabled) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        updates.add(() -> item.setEnabled(enabled.getAsBoolean()));
        return item;
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    /** What can be added to the case on this page, and to the selected element and those around it. */
    private List<IAction> additions() {
        Stream<Structure.Addition> toCase = features.stream()
                .flatMap(feature ->
                        Structure.additions(session.root()).stream().filter(addition -> addition.feature() == feature));
        Stream<Structure.Addition> toSelection = tree.selected().stream()
                .limit(1)
                .flatMap(selected ->
                        Stream.iterate(selected, element -> element.eContainer() != null, EObject::eContainer))
                .flatMap(element -> Structure.additions(element).stream())
                .filter(addition -> addition.type() != Literals.UNKNOWN); // bounds are typed beneath their quantity

        List<IAction> actions = new ArrayList<>(Stream.concat(toCase, toSelection)
                .filter(addition -> Relevance.offers(session, addition))
                .map(this::action)
                .toList());
        if (features.contains(Literals.CASE__MATERIALS) && session.root().getPhysics() == PhysicsKind.HEAT) {
            for (Material material : MaterialLibrary.materials()) {
                actions.add(Parts.action(
                        material.getName(), () -> structure.add(session.root(), Literals.CASE__MATERIALS, material)));
            }
        }
        return actions;
    }

    private IAction action(Structure.Addition addition) {
        boolean plain = addition.parent() instanceof Case || addition.parent() instanceof Geometry;
        IAction action = Parts.action(
                Labels.of(addition.type()) + (plain ? "" : " in " + Labels.title(addition.parent())),
                () -> structure.add(addition));
        action.setImageDescriptor(Glyph.of(addition.type()).descriptor());
        return action;
    }
}
