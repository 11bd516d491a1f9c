package org.retroflux.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** How an element stood in its file, kept so that saving changes no more than the user did. */
final class Spelling extends AdapterImpl {
    /** The line on which the start tag ends; 0 for an element made since. */
    int line;

    final List<String> commentsBefore = new ArrayList<>();
    final List<String> commentsAtEnd = new ArrayList<>();

    /** The attributes as they were typed, in their order. */
    final Map<EStructuralFeature, String> attributes = new LinkedHashMap<>();

    static Spelling of(EObject element) {
        return EcoreUtil.getExistingAdapter(element, Spelling.class) instanceof Spelling found ? found : new Spelling();
    }

    Spelling copy() {
        Spelling copy = new Spelling();
        copy.line = line;
        copy.commentsBefore.addAll(commentsBefore);
        copy.commentsAtEnd.addAll(commentsAtEnd);
        copy.attributes.putAll(attributes);
        return copy;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Spelling.class;
    }
}
