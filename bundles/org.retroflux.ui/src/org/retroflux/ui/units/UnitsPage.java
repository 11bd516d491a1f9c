package org.retroflux.ui.units;

import java.util.Arrays;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page. */
public final class UnitsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(UnitSystem.PREFERENCES);
        setDescription("Fields take any unit. Case files and result folders are always in SI and °C.");
    }

    @Override
    protected void createFieldEditors() {
        String[][] choices = Arrays.stream(UnitSystem.values())
                .map(system -> new String[] {system.label(), system.name()})
                .toArray(String[][]::new);
        addField(new RadioGroupFieldEditor(
                UnitSystem.PREFERENCE, "Show values in", 1, choices, getFieldEditorParent(), true));
    }
}
