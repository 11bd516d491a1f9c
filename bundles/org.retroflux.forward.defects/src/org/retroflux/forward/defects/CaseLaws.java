package org.retroflux.forward.defects;

import java.util.function.DoubleBinaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** Evaluates the quantities of a steady case in a plane. */
public final class CaseLaws {

    private CaseLaws() {}

    /** The law of a quantity; 0 if it is not stated. */
    public static Law of(Problem problem, EObject element, EAttribute attribute) {
        return problem.law(element, attribute).orElse(new Constant(0));
    }

    public static boolean dependsOnState(Law law) {
        return law.variables().contains(Variable.TEMPERATURE);
    }

    /** A quantity as a function of x and y, which throws an {@code InputException} where it is out of its range. */
    public static DoubleBinaryOperator ofPlace(Problem problem, EObject element, EAttribute attribute) {
        Law law = of(problem, element, attribute);
        Range range = Features.range(element, attribute);
        boolean stated = element.eIsSet(attribute);
        return (x, y) -> {
            double value = law.at(0, 0, x, y, 0);
            if (stated && !range.contains(value)) {
                throw problem.file()
                        .error(
                                element,
                                attribute,
                                "it " + (Double.isNaN(value) ? "has no value" : "is " + Numbers.format(value, 4))
                                        + " at (" + Numbers.format(x, 4) + ", " + Numbers.format(y, 4)
                                        + "), but must be " + range.requirement(),
                                "Correct it, or confine it to where it holds with min, max or abs.");
            }
            return value;
        };
    }
}
