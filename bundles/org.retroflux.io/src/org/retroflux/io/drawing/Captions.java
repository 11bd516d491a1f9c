package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.plot.Prefix;
import org.retroflux.model.Boundary;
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

    /** A line for each quantity that a boundary states, such as "h = 25 W/(m²·K)". */
    static List<String> conditions(Boundary boundary) {
        List<String> lines = new ArrayList<>();
        for (EAttribute quantity : Features.quantities(boundary.eClass())) {
            if (boundary.eGet(quantity) instanceof Quantity value) {
                String unit = Features.unit(quantity)
                        .filter(text -> !text.equals("1"))
                        .orElse("");
                lines.add(SYMBOLS.getOrDefault(quantity.getName(), quantity.getName()) + value(value, unit));
            }
        }
        return lines;
    }

    private static String value(Quantity value, String unit) {
        return switch (value) {
            case Constant constant -> {
                Prefix prefix = Prefix.suiting(unit, constant.value());
                yield (" = " + Numbers.format(constant.value() / prefix.factor(), 4) + " " + prefix.unit())
                        .stripTrailing();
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

    static Colour colour(Boundary boundary) {
        return Elements.unknownQuantities(boundary).isEmpty() ? Palette.series(0) : Palette.UNKNOWN;
    }
}
