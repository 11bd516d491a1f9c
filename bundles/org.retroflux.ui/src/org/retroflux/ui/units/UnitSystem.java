package org.retroflux.ui.units;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's choice of the units that values are shown in. */
public enum UnitSystem {
    CELSIUS("Metric, °C"),
    KELVIN("Metric, K"),
    US_CUSTOMARY("US customary, °F");

    static final String PREFERENCE = "units";
    static final IPreferenceStore PREFERENCES = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.retroflux.ui");

    private static final Pattern CUSTOMARY = Pattern.compile("in|lb/ft³|.*(°F|Btu).*");
    private static final Pattern PREFIXED = Pattern.compile("mm|[kM]W/.*");

    static {
        PREFERENCES.setDefault(PREFERENCE, CELSIUS.name());
    }

    private final String label;

    UnitSystem(String label) {
        this.label = label;
    }

    public static UnitSystem current() {
        String chosen = PREFERENCES.getString(PREFERENCE);
        return Arrays.stream(values())
                .filter(system -> system.name().equals(chosen))
                .findFirst()
                .orElse(CELSIUS);
    }

    /** Calls the listener whenever the user chooses another system, for as long as the widget lives. */
    public static void onChange(Widget owner, Runnable listener) {
        IPropertyChangeListener relay = event -> listener.run();
        PREFERENCES.addPropertyChangeListener(relay);
        owner.addListener(SWT.Dispose, event -> PREFERENCES.removePropertyChangeListener(relay));
    }

    public void makeCurrent() {
        PREFERENCES.setValue(PREFERENCE, name());
    }

    public String label() {
        return label;
    }

    /**
     * The unit to show a quantity in.
     *
     * @param magnitude a typical value in SI, which decides between mm and m, or W/m² and kW/m²
     */
    public Unit unit(String si, double magnitude) {
        if (this == KELVIN && si.equals("°C")) {
            return Units.find("K", si).orElseThrow();
        }
        List<Unit> units = Units.of(si);
        Optional<Unit> customary = units.stream()
                .filter(unit ->
                        this == US_CUSTOMARY && CUSTOMARY.matcher(unit.symbol()).matches())
                .findFirst();
        return customary.orElseGet(() -> handiest(units, Math.abs(magnitude)));
    }

    /** An SI value for a field: "2 mm", "150 kW/m²". */
    public String format(double value, String si) {
        return unit(si, value).format(value);
    }

    /** The largest unit that the magnitude fills at least once, or else the smallest. */
    private static Unit handiest(List<Unit> units, double magnitude) {
        List<Unit> ascending = units.stream()
                .filter(unit -> unit == units.getFirst()
                        || PREFIXED.matcher(unit.symbol()).matches())
                .sorted(Comparator.comparingDouble(Unit::size))
                .toList();
        return ascending.reversed().stream()
                .filter(unit -> unit.size() <= magnitude)
                .findFirst()
                .orElse(ascending.getFirst());
    }
}
