package org.retroflux.io.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.plot.Prefix;
import org.retroflux.model.Estimable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** The short texts of a drawing. */
final class Captions {
    private static final int MAX_NAME = 20;
    private static final int MAX_SOUGHT = 4;
    private static final Map<String, String> SYMBOLS = Map.of(
            "temperature", "T",
            "flux", "q",
            "htc", "h",
            "fluidTemperature", "fluid",
            "emissivity", "ε",
            "surroundingsTemperature", "surroundings",
            "incidentFlux", "incident q");

    private Captions() {}

    static String name(EObject element) {
        return shortened(element == null ? "?" : Elements.name(element).orElse("?"));
    }

    static String shortened(String text) {
        return text.length() <= MAX_NAME ? text : text.substring(0, MAX_NAME - 1) + "…";
    }

    static String length(double metres) {
        return Math.abs(metres) >= 1
                ? Numbers.format(metres, 4) + " m"
                : Numbers.format(Math.rint(metres * 1e9) / 1e6, 4) + " mm";
    }

    /** A line for each quantity that an element states, such as "h = 25 W/(m²·K)". */
    static List<String> conditions(EObject element) {
        return Features.quantities(element.eClass()).stream()
                .filter(element::eIsSet)
                .map(quantity -> symbol(element, quantity)
                        + value(
                                (Quantity) element.eGet(quantity),
                                Features.unit(element, quantity).orElse("")))
                .toList();
    }

    private static String symbol(EObject element, EAttribute quantity) {
        String name = Features.name(element, quantity);
        return SYMBOLS.getOrDefault(
                name, name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT));
    }

    /** What an element that is no boundary is, and what is sought of it. */
    static String brief(EObject element) {
        List<String> sought = Elements.unknownQuantities(element).stream()
                .map(quantity -> symbol(element, quantity))
                .toList();
        String kind = Features.elementName(element.eClass());
        String name = Elements.name(element)
                .filter(own -> !own.equalsIgnoreCase(kind))
                .map(own -> kind + " " + shortened(own))
                .orElse(kind);
        return name + ": "
                + (sought.isEmpty()
                        ? "known"
                        : (sought.size() > MAX_SOUGHT ? sought.size() + " values" : String.join(", ", sought))
                                + " unknown");
    }

    /** What holds on the faces that have no boundary; empty if nothing does. */
    static String plainFaces(PhysicsKind physics) {
        return switch (physics) {
            case HEAT, ELECTRIC -> "grey faces are insulated";
            case FLOW -> "grey faces are walls";
            case ELASTICITY -> "grey faces are free";
            default -> "";
        };
    }

    private static String value(Quantity value, String unit) {
        return switch (value) {
            case Constant constant -> {
                Prefix prefix = Prefix.suiting(unit, constant.value());
                yield " = " + prefix.format(constant.value(), 4);
            }
            case Law law ->
                law.variables().isEmpty()
                        ? " given"
                        : law.variables().stream()
                                .map(Variable::symbol)
                                .collect(Collectors.joining(", ", " = f(", ")"));
            case Column column -> " recorded";
            case Quantity.Sought sought -> " unknown";
        };
    }

    static Colour colour(EObject element) {
        boolean fitted = element instanceof Estimable owner && !owner.getFits().isEmpty();
        return Elements.unknownQuantities(element).isEmpty() && !fitted ? Palette.series(0) : Palette.UNKNOWN;
    }
}
