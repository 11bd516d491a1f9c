package org.retroflux.ui.editor.pages;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Takes the user to a place in the case. */
public interface Navigator {
    /** Selects an element on its page, and puts the focus into the field of a feature if one is given. */
    void reveal(EObject element, Optional<EStructuralFeature> feature);

    default void reveal(EObject element) {
        reveal(element, Optional.empty());
    }
}
