package org.retroflux.ui.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.ReplaceCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.retroflux.model.Boundary;
import org.retroflux.model.Named;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Suggestions;

/** Adds, removes, moves and exchanges the elements of a case, by reflection on the Ecore model. */
public final class Structure {
    private final CaseSession session;
    private final EditingDomain domain;

    /** A kind of element that can be added, and where it would go. */
    public record Addition(EObject parent, EReference feature, EClass type) {}

    public Structure(CaseSession session) {
        this.session = session;
        domain = session.domain();
    }

    /** The classes whose instances a containment can hold. */
    public static List<EClass> types(EReference feature) {
        return RfxPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type ->
                        !type.isAbstract() && feature.getEReferenceType().isSuperTypeOf(type))
                .toList();
    }

    /** What there is still room for in an element. */
    public static List<Addition> additions(EObject parent) {
        return parent.eClass().getEAllContainments().stream()
                .filter(feature -> feature.isMany() || !parent.eIsSet(feature))
                .flatMap(feature -> types(feature).stream().map(type -> new Addition(parent, feature, type)))
                .toList();
    }

    /** Adds and selects a new element, with a free name and whatever else goes without saying. */
    public void add(Addition addition) {
        EObject element = EcoreUtil.create(addition.type());
        if (element instanceof Named named) {
            named.setName(
                    element instanceof Boundary ? freeFace(addition.parent()) : Features.elementName(addition.type()));
        }
        complete(element);
        add(addition.parent(), addition.feature(), element);
    }

    /** Adds and selects an element, renamed if its name is taken. */
    public void add(EObject parent, EReference feature, EObject element) {
        session.edit("Add " + Labels.of(element.eClass()), adding(parent, feature, element));
        session.select(element);
    }

    Command adding(EObject parent, EReference feature, EObject element) {
        if (!feature.isMany()) {
            return SetCommand.create(domain, parent, feature, element);
        }
        Set<String> taken = parent.eContents().stream()
                .filter(sibling -> sibling.eContainmentFeature() == feature)
                .flatMap(sibling -> Elements.name(sibling).stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Elements.name(element).ifPresent(wanted -> {
            String name = wanted;
            for (int number = 2; taken.contains(name.toLowerCase(Locale.ROOT)); number++) {
                name = wanted + " " + number;
            }
            element.eSet(element.eClass().getEStructuralFeature("name"), name);
        });
        return AddCommand.create(domain, parent, feature, element);
    }

    private String freeFace(EObject parent) {
        List<String> faces = new ArrayList<>(Suggestions.faces(session));
        for (EObject sibling : parent.eContents()) {
            if (sibling instanceof Boundary boundary) {
                faces.remove(Bodies.face(boundary));
            }
        }
        return faces.isEmpty() ? "boundary" : faces.getFirst();
    }

    /** Gives a new element the children that it must have, and the first candidate for each required reference. */
    private void complete(EObject element) {
        for (EReference feature : element.eClass().getEAllReferences()) {
            if (feature.isRequired() && !element.eIsSet(feature)) {
                if (feature.isContainment()) {
                    EObject child = EcoreUtil.create(types(feature).getFirst());
                    complete(child);
                    element.eSet(feature, feature.isMany() ? List.of(child) : child);
                } else {
                    Elements.ofType(session.root(), feature.getEReferenceType()).stream()
                            .findFirst()
                            .ifPresent(target -> element.eSet(feature, target));
                }
            }
        }
    }

    /** Removes elements and every reference to them. */
    public void remove(List<EObject> elements) {
        List<EObject> outermost = EcoreUtil.filterDescendants(elements).stream()
                .filter(element -> element.eContainer() != null)
                .toList();
        if (!outermost.isEmpty()) {
            session.edit("Remove " + Labels.of(outermost.getFirst().eClass()), DeleteCommand.create(domain, outermost));
        }
    }

    /** Whether an element has a sibling so many places on. */
    public static boolean canMove(EObject element, int places) {
        return element.eContainer() != null
                && element.eContainer().eGet(element.eContainmentFeature()) instanceof List<?> siblings
                && siblings.indexOf(element) + places >= 0
                && siblings.indexOf(element) + places < siblings.size();
    }

    public void move(EObject element, int places) {
        List<?> siblings = (List<?>) element.eContainer().eGet(element.eContainmentFeature());
        session.edit(
                "Move " + Labels.of(element.eClass()),
                MoveCommand.create(
                        domain,
                        element.eContainer(),
                        element.eContainmentFeature(),
                        element,
                        siblings.indexOf(element) + places));
    }

    /** Puts an element of another class in the place of one, with all that the two classes have in common. */
    public void exchange(EObject old, EClass type) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        EObject twin = copier.copy(old);
        copier.copyReferences();
        EObject fresh = EcoreUtil.create(type);
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (old.eClass().getEAllStructuralFeatures().contains(feature) && twin.eIsSet(feature)) {
                Object value = twin.eGet(feature);
                fresh.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            }
        }
        complete(fresh);
        CompoundCommand change = new CompoundCommand();
        EcoreUtil.UsageCrossReferencer.findAll(Elements.all(old), session.root())
                .forEach((target, uses) -> {
                    EObject heir = EcoreUtil.isAncestor(fresh, copier.get(target)) ? copier.get(target) : null;
                    uses.stream()
                            .filter(use -> !EcoreUtil.isAncestor(old, use.getEObject()))
                            .forEach(use -> change.append(
                                    SetCommand.create(domain, use.getEObject(), use.getEStructuralFeature(), heir)));
                });
        EReference slot = old.eContainmentFeature();
        change.append(
                slot.isMany()
                        ? new ReplaceCommand(domain, old.eContainer(), slot, old, fresh)
                        : SetCommand.create(domain, old.eContainer(), slot, fresh));
        session.edit("Change to " + Labels.of(type), change);
        session.select(fresh);
    }
}
