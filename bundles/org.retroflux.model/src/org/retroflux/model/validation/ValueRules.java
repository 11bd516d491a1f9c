package org.retroflux.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;
import org.retroflux.model.query.Studies;

/** The rules that the Ecore model itself states: what is required, its range, and what it may depend on. */
final class ValueRules {
    private final Faults faults;
    private final Set<Name> names = new HashSet<>();

    private record Name(EObject parent, EReference list, String text) {}

    ValueRules(Faults faults) {
        this.faults = faults;
    }

    void check(EObject element) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            Object value = element.eGet(feature);
            if (feature.isRequired() && (!element.eIsSet(feature) || (value instanceof String s && s.isBlank()))) {
                missing(element, feature);
            } else if (element.eIsSet(feature) && !Features.applies(element, feature)) {
                faults.error(
                        element,
                        feature,
                        "it has no meaning in the physics \"" + Studies.physics(element) + "\"",
                        "Remove it, or set the physics of the case.");
            } else if (value != null) {
                check(element, feature, value);
            }
        }
        Elements.name(element).filter(name -> !name.isBlank()).ifPresent(name -> unique(element, name));
    }

    private void missing(EObject element, EStructuralFeature feature) {
        String remedy;
        if (feature == RfxPackage.Literals.CASE__GEOMETRY) {
            remedy = "Add a slab, cylinder, sphere, rectangle, box, disc, ring, polygon or mesh.";
        } else if (feature.isMany()) {
            remedy = "Add at least one.";
        } else {
            remedy = "State it" + inUnit(element, feature) + ".";
        }
        faults.error(element, feature, feature.isMany() ? "there are none" : "it is missing", remedy);
    }

    private void check(EObject element, EStructuralFeature feature, Object value) {
        switch (value) {
            case Number number -> inRange(element, feature, number.doubleValue());
            case Law law -> check(element, feature, law);
            case Column column -> dependsOn(element, feature, Variable.TIME);
            case Quantity sought
            when !(element instanceof Estimable) ->
                faults.error(element, feature, "it cannot be estimated", "State it, or remove it.");
            case EObject target
            when EcoreUtil.getRootContainer(target) != EcoreUtil.getRootContainer(element)
                    || (target.eContainer() != element && Elements.name(target).isEmpty()) ->
                faults.error(
                        element,
                        feature,
                        "it refers to a " + feature.getName() + " that was removed or has no name",
                        "Choose another, or name that one.");
            default -> {
                // text, choices and children have no range
            }
        }
    }

    private void check(EObject element, EStructuralFeature feature, Law law) {
        law.variables().forEach(variable -> dependsOn(element, feature, variable));
        if (law.variables().isEmpty()) {
            inRange(element, feature, law.at(0, 0, 0));
        } else if (law instanceof Table table) {
            for (double value : table.values()) {
                if (!inRange(element, feature, value)) {
                    return;
                }
            }
        }
    }

    private boolean inRange(EObject element, EStructuralFeature feature, double value) {
        Range range = Features.range(element, feature);
        if (!range.contains(value)) {
            faults.error(
                    element,
                    feature,
                    "it is " + Numbers.format(value) + ", but must be " + range.requirement(),
                    "Correct the value" + inUnit(element, feature) + ".");
        }
        return range.contains(value);
    }

    private void dependsOn(EObject element, EStructuralFeature feature, Variable variable) {
        List<Variable> allowed = Bodies.variables(element, feature);
        if (!allowed.contains(variable)) {
            faults.error(
                    element,
                    feature,
                    "it cannot depend on " + spell(variable),
                    allowed.isEmpty()
                            ? "Make it a constant."
                            : "Make it a constant, or a table or formula of "
                                    + allowed.stream().map(ValueRules::spell).collect(Collectors.joining(" or "))
                                    + ".");
        }
    }

    /** Names meet columns and become file names, where letter case may not count. */
    private void unique(EObject element, String name) {
        String folded = name.strip().toLowerCase(Locale.ROOT);
        if (!names.add(new Name(element.eContainer(), element.eContainmentFeature(), folded))) {
            faults.error(
                    element,
                    element.eClass().getEStructuralFeature("name"),
                    "another " + Features.elementName(element.eClass()) + " has the same name",
                    "Rename one of them.");
        }
    }

    private static String spell(Variable variable) {
        return variable.symbol() + " (" + variable.noun() + ")";
    }

    private static String inUnit(EObject element, EStructuralFeature feature) {
        return Features.unit(element, feature)
                .filter(unit -> !unit.equals("1"))
                .map(unit -> ", in " + unit)
                .orElse("");
    }
}
