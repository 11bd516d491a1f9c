package org.retroflux.ui.editor.entry;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.quantity.Column;
import org.retroflux.ui.editor.session.CaseSession;

/** The name of the record's column that a quantity follows. */
public record ColumnEntry(FeatureEntry plain) implements DerivedEntry {
    @Override
    public CaseSession session() {
        return plain.session();
    }

    @Override
    public EStructuralFeature feature() {
        return plain.feature();
    }

    @Override
    public String text() {
        return element().eGet(feature()) instanceof Column column ? column.name() : "";
    }

    @Override
    public String hint() {
        return "a column of the record";
    }

    @Override
    public List<String> choices() {
        return session().findings().survey().columns();
    }

    @Override
    public boolean hasSuggestions() {
        return true;
    }

    @Override
    public void enter(String text, Object run) {
        plain.set(text.isBlank() ? null : new Column(text), run);
    }
}
