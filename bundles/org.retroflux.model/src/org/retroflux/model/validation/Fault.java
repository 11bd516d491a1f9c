package org.retroflux.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with a case.
 *
 * @param feature the feature of the element to mend
 * @param cause what is wrong, as a clause without a full stop
 * @param remedy what to do, as a sentence
 */
public record Fault(Severity severity, EObject element, EStructuralFeature feature, String cause, String remedy) {
    /** Whether the case can still be run. */
    public enum Severity {
        ERROR,
        WARNING
    }
}
