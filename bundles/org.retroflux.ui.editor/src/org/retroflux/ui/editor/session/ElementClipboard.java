package org.retroflux.ui.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Case;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.file.Values;
import org.retroflux.model.query.Elements;

/** Carries elements within a case or from one to another. What they refer to goes along if the other case lacks it. */
public final class ElementClipboard {
    private static List<EObject> held = List.of();

    private ElementClipboard() {}

    /** Keeps the elements as they are now. */
    public static void copy(CaseSession session, List<EObject> elements) {
        List<EObject> originals = Elements.all(session.root());
        List<EObject> twins = Elements.all(CaseResource.copy(session.root()));
        held = EcoreUtil.filterDescendants(elements).stream()
                .filter(element -> element.eContainer() != null)
                .map(element -> twins.get(originals.indexOf(element)))
                .toList();
    }

    /** Adds copies of what is held, each as near to the selection as it fits. */
    public static void paste(CaseSession session) {
        Structure structure = new Structure(session);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<EObject> pasted = new ArrayList<>(held);
        copier.copyAll(held);
        for (EObject target : EcoreUtil.ExternalCrossReferencer.find(held).keySet()) {
            Optional<EObject> namesake = Elements.ofType(session.root(), target.eClass()).stream()
                    .filter(candidate -> Elements.name(candidate).equals(Elements.name(target)))
                    .findFirst();
            if (namesake.isPresent()) {
                copier.put(target, namesake.get());
            } else if (target.eContainer() instanceof Case) {
                copier.copy(target);
                pasted.addFirst(target);
            }
        }
        copier.keySet().stream()
                .filter(original -> EcoreUtil.isAncestor(pasted, original))
                .forEach(original -> link(original, copier));
        CompoundCommand change = new CompoundCommand();
        for (EObject original : pasted) {
            home(session, original.eClass(), original.eContainmentFeature())
                    .ifPresent(home ->
                            change.append(structure.adding(home.parent(), home.feature(), copier.get(original))));
        }
        session.edit("Paste", change);
        pasted.forEach(original -> session.select(copier.get(original)));
    }

    private static void link(EObject original, Map<EObject, EObject> twins) {
        for (EStructuralFeature feature : Values.features(original.eClass())) {
            if (original.eGet(feature) instanceof EObject target) {
                twins.get(original).eSet(feature, twins.get(target));
            }
        }
    }

    private static Optional<Structure.Addition> home(CaseSession session, EClass type, EReference origin) {
        Stream<EObject> around = Stream.iterate(session.selection(), Objects::nonNull, EObject::eContainer);
        return Stream.concat(around, session.root().eContents().stream())
                .flatMap(parent -> parent.eClass().getEAllContainments().stream()
                        .filter(feature -> feature.getEReferenceType() == origin.getEReferenceType())
                        .map(feature -> new Structure.Addition(parent, feature, type)))
                .findFirst();
    }
}
