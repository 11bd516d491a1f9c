package org.retroflux.ui.plot;

import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.UnitSystem;

/**
 * An axis of a plot. Traces hold SI values; the axis shows them in its unit.
 *
 * @param label without the unit
 */
public record PlotAxis(String label, Unit unit, boolean logarithmic) {
    /** A linear axis in the unit that the user prefers for values of this size, which is in SI. */
    public static PlotAxis of(String label, String si, double magnitude) {
        return new PlotAxis(label, UnitSystem.current().unit(si, magnitude), false);
    }

    public String heading() {
        return unit.heading(label);
    }

    /** Where an SI value lies along the axis; not finite if the axis cannot show it. */
    double position(double value) {
        double shown = unit.fromSi(value);
        return logarithmic ? Math.log10(shown) : shown;
    }
}
