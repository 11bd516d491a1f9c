package org.retroflux.ui.editor.entry;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.ui.editor.session.Finding;

/** An entry that is described like the entry of a feature, but reaches the case in a way of its own. */
public interface DerivedEntry extends Entry {
    /** The entry of the feature, as it stands now. */
    FeatureEntry plain();

    @Override
    default String label() {
        return plain().label();
    }

    @Override
    default String help() {
        return plain().help();
    }

    @Override
    default EObject element() {
        return plain().element();
    }

    @Override
    default Optional<Finding> finding() {
        return plain().finding();
    }
}
