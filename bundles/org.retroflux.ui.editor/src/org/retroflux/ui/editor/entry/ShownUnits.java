package org.retroflux.ui.editor.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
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

    private final Map<EStructuralFeature, Unit> chosen = new HashMap<>();

    public Unit of(EStructuralFeature feature) {
        return chosen.getOrDefault(feature, usual(Features.unit(feature).orElse("")));
    }

    /** The unit to show a value in whose unit in the model is {@code si}. */
    public static Unit usual(String si) {
        return UnitSystem.current().unit(si, USUAL_SIZE);
    }

    void choose(EStructuralFeature feature, Unit unit) {
        chosen.put(feature, unit);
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
