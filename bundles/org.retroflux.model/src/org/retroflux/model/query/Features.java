package org.retroflux.model.query;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.quantity.Variable;

/** What the Ecore model's annotations say of a class or feature, so that it is stated once. */
public final class Features {
    private Features() {}

    /** The unit of the values; empty where they have none. A pure number has the unit "1". */
    public static Optional<String> unit(EStructuralFeature feature) {
        return detail(feature, "unit");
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
