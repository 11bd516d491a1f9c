package org.retroflux.model.query;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Fit;
import org.retroflux.model.Tolerance;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;

/** The values that tolerances and fits are about, and how they are moved. */
public final class Adjustments {
    private Adjustments() {}

    /** All of one kind within an element, in the order of the file. */
    public static <T extends Adjustment> List<T> all(EObject root, Class<T> kind) {
        return Elements.all(root).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The attributes of an element that state a number, a table or a formula. */
    public static List<EAttribute> candidates(EObject element) {
        return element.eClass().getEAllAttributes().stream()
                .filter(attribute ->
                        element.eGet(attribute) instanceof Double || element.eGet(attribute) instanceof Law)
                .filter(attribute -> Features.unit(attribute).isPresent() && Features.applies(element, attribute))
                .toList();
    }

    /** The attribute that it names, if that is a candidate. */
    public static Optional<EAttribute> attribute(Adjustment adjustment) {
        EObject element = adjustment.eContainer();
        return candidates(element).stream()
                .filter(attribute -> Features.name(element, attribute).equals(adjustment.getOf()))
                .findFirst();
    }

    /** The value that a valid adjustment is about; a plain number as a constant. */
    public static Law value(Adjustment adjustment) {
        Object value = adjustment.eContainer().eGet(attribute(adjustment).orElseThrow());
        return value instanceof Double number ? new Constant(number) : (Law) value;
    }

    /** Replaces that value. */
    public static void set(Adjustment adjustment, Law value) {
        EObject element = adjustment.eContainer();
        EAttribute attribute = attribute(adjustment).orElseThrow();
        element.eSet(
                attribute, element.eGet(attribute) instanceof Double ? (Object) ((Constant) value).value() : value);
    }

    /** factor·value + shift. */
    public static Law moved(Law value, double factor, double shift) {
        return switch (value) {
            case Constant(double number) -> new Constant(factor * number + shift);
            case Table table ->
                new Table(
                        table.variable(),
                        table.arguments(),
                        Arrays.stream(table.values())
                                .map(row -> factor * row + shift)
                                .toArray());
            case Formula formula -> new Formula("(" + formula.text() + ")*(" + factor + ") + (" + shift + ")");
        };
    }

    /** The value of a valid tolerance, were it off by so many standard deviations. */
    public static Law off(Tolerance tolerance, double deviate) {
        return tolerance.getPercent() != null
                ? moved(value(tolerance), 1 + deviate * tolerance.getPercent() / 100, 0)
                : moved(value(tolerance), 1, deviate * tolerance.getDeviation());
    }

    /** Whether a valid fit seeks a factor, and not the numbers themselves. */
    public static boolean isFactor(Fit fit) {
        return fit.isFactor() || value(fit) instanceof Formula;
    }

    /** The numbers that a valid fit starts from. */
    public static double[] start(Fit fit) {
        return isFactor(fit)
                ? new double[] {1}
                : value(fit) instanceof Table table
                        ? table.values().clone()
                        : new double[] {((Constant) value(fit)).value()};
    }

    /** The value of a valid fit for other such numbers. */
    public static Law fitted(Fit fit, double[] numbers) {
        return isFactor(fit)
                ? moved(value(fit), numbers[0], 0)
                : value(fit) instanceof Table table
                        ? new Table(table.variable(), table.arguments(), numbers)
                        : new Constant(numbers[0]);
    }

    /** How a table or a message calls its value: {@code depth of sensor "TC1"}. */
    public static String label(Adjustment adjustment) {
        return adjustment.getOf() + " of " + Elements.label(adjustment.eContainer());
    }
}
