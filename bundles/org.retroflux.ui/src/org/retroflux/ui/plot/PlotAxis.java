package org.retroflux.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.core.result.Band;
import org.retroflux.io.plot.Prefix;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.UnitSystem;

/**
 * An axis of a plot. Traces hold SI values; the axis shows them in its unit.
 *
 * @param label without the unit
 * @param opening the SI values that are in view at first; if empty, all of them
 */
public record PlotAxis(String label, Unit unit, boolean logarithmic, Optional<Span> opening) {
    private static final PlotAxis SI = new PlotAxis("", Unit.of(""), false);
    private static final Pattern HEADING = Pattern.compile("(.+?) \\((.+)\\)");

    public PlotAxis(String label, Unit unit, boolean logarithmic) {
        this(label, unit, logarithmic, Optional.empty());
    }

    /** A linear axis in the unit that the user prefers for values of this size, which is in SI. */
    public static PlotAxis of(String label, String si, double magnitude) {
        Unit preferred = UnitSystem.current().unit(si, magnitude);
        Prefix prefix = Prefix.suiting(si, magnitude);
        // The systems of units say nothing of volts, pascals or concentrations, which then follow the report.
        boolean follows = preferred.symbol().equals(si) && prefix.factor() != 1;
        return new PlotAxis(label, follows ? new Unit(prefix.unit(), si, prefix.factor(), 0) : preferred, false);
    }

    /** A linear axis in the unit that the user prefers for these SI values. */
    public static PlotAxis of(String label, String si, List<double[]> values) {
        Span all = Span.of(SI, values);
        return of(label, si, all.length() >= 0 ? Math.max(Math.abs(all.from()), Math.abs(all.to())) : 0);
    }

    /** An axis for values that are shown as they are, from a heading such as "x (mm)". */
    public static PlotAxis headed(String heading, boolean logarithmic) {
        Matcher parts = HEADING.matcher(heading);
        return parts.matches()
                ? new PlotAxis(parts.group(1), Unit.of(parts.group(2)), logarithmic)
                : new PlotAxis(heading, Unit.of(""), logarithmic);
    }

    /** This axis, opening on a range of SI values. */
    public PlotAxis opening(double from, double to) {
        return new PlotAxis(label, unit, logarithmic, Optional.of(new Span(from, to)));
    }

    /** This axis, opening on the range of these SI values and their bands. */
    public PlotAxis openingOn(List<Band> values) {
        Span all = Span.covering(SI, values);
        return opening(all.from(), all.to());
    }

    public String heading() {
        return unit.heading(label);
    }

    /** Where an SI value lies along the axis; not finite if the axis cannot show it. */
    double position(double value) {
        double shown = unit.fromSi(value);
        return logarithmic ? Math.log10(shown) : shown;
    }

    /** The SI value at a position along the axis. */
    double value(double position) {
        return unit.toSi(logarithmic ? Math.pow(10, position) : position);
    }
}
