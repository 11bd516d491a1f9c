package org.retroflux.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Estimable;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;
import org.retroflux.model.quantity.Quantity;

/** Finds and names the elements of a case. */
public final class Elements {
    private Elements() {}

    /** The root and everything in it, in the order of the file. */
    public static List<EObject> all(EObject root) {
        List<EObject> elements = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(elements::add);
        return elements;
    }

    /** The name of an element, if it has one. */
    public static Optional<String> name(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return Optional.ofNullable(name == null ? null : (String) element.eGet(name));
    }

    /** The name of the column that holds a sensor's readings. */
    public static String column(Sensor sensor) {
        return sensor.getColumn() != null ? sensor.getColumn() : sensor.getName();
    }

    /** The elements of a type in the same case as {@code context}: what a reference from there can name. */
    public static List<EObject> ofType(EObject context, EClass type) {
        return all(EcoreUtil.getRootContainer(context)).stream()
                .filter(type::isInstance)
                .toList();
    }

    /** How a message calls an element: {@code material "steel"}, {@code layer 2}, {@code study}. */
    public static String label(EObject element) {
        String kind = Features.elementName(element.eClass());
        Optional<String> name = name(element);
        if (name.isPresent()) {
            return kind + " \"" + name.get() + "\"";
        }
        if (element.eContainer() != null
                && element.eContainer().eGet(element.eContainmentFeature()) instanceof List<?> siblings
                && siblings.size() > 1) {
            return kind + " " + (siblings.indexOf(element) + 1);
        }
        return kind;
    }

    /** The quantities of an element that are marked unknown. */
    public static List<EAttribute> unknownQuantities(EObject element) {
        return Features.quantities(element.eClass()).stream()
                .filter(attribute -> element.eGet(attribute) == Quantity.UNKNOWN)
                .toList();
    }

    /** The quantity that bounds belong to; empty unless they single out one that is marked unknown. */
    public static Optional<EAttribute> quantityOf(Unknown bounds) {
        List<EAttribute> meant = unknownQuantities(bounds.eContainer()).stream()
                .filter(attribute -> bounds.getOf() == null
                        || Features.name(bounds, attribute).equals(bounds.getOf()))
                .toList();
        return meant.size() == 1 ? Optional.of(meant.getFirst()) : Optional.empty();
    }

    /** What the case knows in advance about an unknown quantity. */
    public static Optional<Unknown> boundsOf(Estimable element, EAttribute quantity) {
        return element.getUnknowns().stream()
                .filter(bounds -> quantityOf(bounds).equals(Optional.of(quantity)))
                .findFirst();
    }
}
