package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;

/** One value that the user can type, wherever it is shown. */
public interface Entry {
    CaseSession session();

    String label();

    /** What the value means. */
    String help();

    /** The value, with its unit; empty if it is not stated. */
    String text();

    /** What to show in an empty field. */
    String hint();

    /** Texts to pick from. */
    default List<String> choices() {
        return List.of();
    }

    /** Whether nothing but the choices is allowed. */
    default boolean isClosed() {
        return false;
    }

    /** Whether the choices are mere suggestions, of which there may be none for now. */
    default boolean hasSuggestions() {
        return false;
    }

    /** Whether the value is "true" or "false". */
    default boolean isSwitch() {
        return feature().getEType().getInstanceClass() == boolean.class;
    }

    /**
     * Changes the case.
     *
     * @param run entries of the same run make one step of the history
     * @throws ValueSyntaxException if the text stands for no value
     */
    void enter(String text, Object run);

    /** Takes note of the text that a run ended with, to go on showing its unit. */
    default void settle(String text) {
        // most entries have no unit
    }

    /** The element that a fault of the text belongs to. */
    EObject element();

    /** The feature that a fault of the text belongs to. */
    EStructuralFeature feature();

    /** What is wrong with the value that the case has. */
    Optional<Finding> finding();
}
