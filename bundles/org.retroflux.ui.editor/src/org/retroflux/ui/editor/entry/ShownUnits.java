package org.retroflux.ui.editor.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Case;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.UnitSystem;
import org.retroflux.ui.units.Units;

/** The unit that each feature is shown in: the one last typed for it, or else that of the user's system of units. */
public final class ShownUnits {
    /** A size for which lengths come in mm, and all else without a prefix. A unit must not change with its value. */
    private static final double USUAL_SIZE = 0.01;

    private static final Pattern MEASURE =
            Pattern.compile("\\h*[+\\-−]?[\\d.,]*\\d\\.?(?:[eE][+-]?\\d++)?+\\h*([\\p{L}°º].*)?\\s*");

    private final Map<List<Object>, Unit> chosen = new HashMap<>();
    private boolean large;

    /** Takes lengths in m from now on if the body is a river or measures metres, and else in mm. */
    public void suit(Case root) {
        large = root.getPhysics() == PhysicsKind.TRANSPORT
                || (root.getGeometry() != null
                        && Elements.all(root.getGeometry()).stream()
                                .anyMatch(part -> part.eClass().getEAllAttributes().stream()
                                        .anyMatch(size -> Features.unit(size).equals(Optional.of("m"))
                                                && part.eGet(size) instanceof Double length
                                                && length >= 1)));
    }

    public Unit of(EObject element, EStructuralFeature feature) {
        String si = Features.unit(element, feature).orElse("");
        return chosen.getOrDefault(
                List.of(feature, si),
                large && si.equals("m") ? UnitSystem.current().unit(si, 1) : usual(si));
    }

    /** The unit of what an {@code <unknown>} says of a quantity: its own, or else one that follows from the quantity's. */
    Unit ofBound(EObject owner, EAttribute quantity, EStructuralFeature bound) {
        if (bound.getEType().getInstanceClass() != Double.class
                || Features.unit(bound).isPresent()) {
            return of(owner, bound);
        }
        if (bound != Literals.UNKNOWN__SPREAD) {
            return of(owner, quantity);
        }
        // The spread of what cannot be negative is that of its logarithm.
        return Features.range(owner, quantity).contains(-1)
                ? of(owner, quantity).difference()
                : Unit.of("");
    }

    /** The unit to show a value in whose unit in the model is {@code si}. */
    public static Unit usual(String si) {
        return UnitSystem.current().unit(si, USUAL_SIZE);
    }

    void choose(EStructuralFeature feature, Unit unit) {
        chosen.put(List.of(feature, unit.si()), unit);
    }

    /** Whether a text is a number, alone or before a word. A formula would have an operator there. */
    static boolean isMeasure(String text) {
        return MEASURE.matcher(text).matches();
    }

    /** The unit that a text names after its number, if that can stand in for the given one. */
    static Optional<Unit> named(String text, Unit like) {
        Matcher measure = MEASURE.matcher(text);
        return measure.matches() && measure.group(1) != null
                ? Units.find(measure.group(1), like.si())
                : Optional.empty();
    }
}
