package org.retroflux.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.Live;

/** The values of the selected element in the Properties view, typed as in the forms. */
final class CaseProperties extends PropertySheetPage {
    private final CaseSession session;
    private final CaseEditor editor;

    CaseProperties(CaseSession session, CaseEditor editor) {
        this.session = session;
        this.editor = editor;
        setPropertySourceProvider(item -> item instanceof EObject element ? new Properties(session, element) : null);
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Live.followAtRest(getControl(), session, this::refresh);
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        EditActions.share(editor, bars);
    }

    /** The properties of one element; a property's id is its feature. */
    record Properties(CaseSession session, EObject element) implements IPropertySource {
        @Override
        public IPropertyDescriptor[] getPropertyDescriptors() {
            return FeatureEntry.all(session, element).stream()
                    .filter(entry -> Relevance.shows(session, element, entry.feature()))
                    .map(Properties::describe)
                    .toArray(IPropertyDescriptor[]::new);
        }

        private static IPropertyDescriptor describe(FeatureEntry entry) {
            PropertyDescriptor property = new TextPropertyDescriptor(entry.feature(), entry.label());
            property.setDescription(entry.help());
            property.setValidator(typed -> {
                try {
                    entry.parse((String) typed);
                    return null;
                } catch (ValueSyntaxException e) {
                    return Finding.sentences(e.getMessage(), e.remedy());
                }
            });
            return property;
        }

        private FeatureEntry entry(Object id) {
            return new FeatureEntry(session, element, (EStructuralFeature) id);
        }

        @Override
        public Object getEditableValue() {
            return element;
        }

        @Override
        public Object getPropertyValue(Object id) {
            return entry(id).text();
        }

        @Override
        public boolean isPropertySet(Object id) {
            return element.eIsSet(entry(id).feature()) && !entry(id).feature().isRequired();
        }

        @Override
        public void resetPropertyValue(Object id) {
            setPropertyValue(id, "");
        }

        @Override
        public void setPropertyValue(Object id, Object text) {
            entry(id).enter((String) text, new Object());
            entry(id).settle((String) text);
        }
    }
}
