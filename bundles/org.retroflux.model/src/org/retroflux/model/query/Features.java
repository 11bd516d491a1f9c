package org.retroflux.model.query;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Variable;

/** What the Ecore model's annotations say of a class or feature, so that it is stated once. */
public final class Features {
    private Features() {}

    /** The unit of the values; empty where they have none. A pure number has the unit "1". */
    public static Optional<String> unit(EStructuralFeature feature) {
        return detail(feature, "unit");
    }

    /** The unit in the element's own case: an electric one has its own, and a sensor's noise is that of its readings. */
    public static Optional<String> unit(EObject element, EStructuralFeature feature) {
        PhysicsKind physics = Studies.physics(element);
        Observable read = element instanceof Sensor sensor
                ? sensor.getMeasures()
                : element instanceof Scan scan ? scan.getMeasures() : null;
        return unit(feature).map(unit -> {
            if (read != null && unit.equals("K")) {
                return Observables.words(physics, read).unit().replace("°C", "K");
            }
            return physics == PhysicsKind.ELECTRIC ? ElectricWords.UNITS.getOrDefault(unit, unit) : unit;
        });
    }

    /** What the feature is called in the element's own case, both in the file and in messages. */
    public static String name(EObject element, EStructuralFeature feature) {
        return Studies.physics(element) == PhysicsKind.ELECTRIC
                ? ElectricWords.NAMES.getOrDefault(feature, feature.getName())
                : feature.getName();
    }

    /** Whether the feature has a meaning in the physics of the element's case. */
    public static boolean applies(EObject element, EStructuralFeature feature) {
        return detail(feature, "physics")
                .map(kinds -> List.of(kinds.split(" "))
                        .contains(Studies.physics(element).getLiteral()))
                .orElse(true);
    }

    /** The values that make sense in the element's own case: a potential has no absolute zero. */
    public static Range range(EObject element, EStructuralFeature feature) {
        Range range = range(feature);
        return range == Range.TEMPERATURE && Studies.physics(element) == PhysicsKind.ELECTRIC ? Range.ANY : range;
    }

    /** The values that make physical sense. */
    public static Range range(EStructuralFeature feature) {
        return detail(feature, "range").map(Range::named).orElse(Range.ANY);
    }

    /** What a table or formula for this quantity may depend on. Those that may depend on time may follow a column. */
    public static List<Variable> variables(EStructuralFeature feature) {
        return detail(feature, "variables").stream()
                .flatMap(symbols -> Arrays.stream(symbols.split(" ")))
                .map(symbol -> Variable.of(symbol).orElseThrow())
                .toList();
    }

    /** Whether the text may run over several lines. */
    public static boolean isMultiline(EStructuralFeature feature) {
        return detail(feature, "multiline").isPresent();
    }

    /** The attributes of a class that hold a {@link org.retroflux.model.quantity.Quantity}. */
    public static List<EAttribute> quantities(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(attribute -> attribute.getEType() == RfxPackage.Literals.QUANTITY)
                .toList();
    }

    /** The name of the XML element for an instance of the class, which messages use too. */
    public static String elementName(EClass type) {
        String name = type.getName();
        return detail(type, "element").orElse(name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1));
    }

    private static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, "retroflux", key));
    }
}
