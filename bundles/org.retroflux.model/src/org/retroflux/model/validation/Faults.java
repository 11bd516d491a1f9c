package org.retroflux.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects what the rules find. */
final class Faults {
    private final List<Fault> found = new ArrayList<>();

    void error(EObject element, EStructuralFeature feature, String cause, String remedy) {
        found.add(new Fault(Fault.Severity.ERROR, element, feature, cause, remedy));
    }

    void warning(EObject element, EStructuralFeature feature, String cause, String remedy) {
        found.add(new Fault(Fault.Severity.WARNING, element, feature, cause, remedy));
    }

    List<Fault> list() {
        return List.copyOf(found);
    }
}
