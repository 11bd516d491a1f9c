package org.retroflux.core.problem;

import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.model.Estimable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/**
 * A quantity of the case that is marked unknown.
 *
 * @param min the stated bound, or else the physical one; may be infinite
 * @param max likewise
 * @param guess where the case wants iterations to start; NaN if it leaves that to the forward model
 */
public record UnknownQuantity(Estimable element, EAttribute attribute, double min, double max, double guess) {
    /** The name of the element, which results go by. */
    public String name() {
        return Elements.name(element).orElse(Features.elementName(element.eClass()));
    }

    public String unit() {
        return Features.unit(element, attribute).orElseThrow();
    }

    /** How a message calls it: {@code the flux of boundary "front"}. */
    public String label() {
        return "the " + Features.name(element, attribute) + " of " + Elements.label(element);
    }

    /** The nearest value within the bounds. */
    public double clamp(double value) {
        return Math.clamp(value, min, max);
    }
}
