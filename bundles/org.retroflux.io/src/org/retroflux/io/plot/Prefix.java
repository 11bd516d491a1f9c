package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Points;
import org.retroflux.model.quantity.Numbers;

/**
 * A multiple of a unit that keeps numbers short, such as MW/m².
 *
 * @param factor the size of the multiple, in the plain unit
 */
public record Prefix(double factor, String unit) {
    private static final Pattern GROWS = Pattern.compile("W.*|Pa|[AS]/m.*");

    /** The units that have smaller ones, with the thousandth and the millionth of each. */
    private static final Map<String, List<String>> SMALLER = Map.of(
            "m",
            List.of("mm", "µm"),
            "m/s",
            List.of("mm/s", "µm/s"),
            "V",
            List.of("mV", "µV"),
            "kg",
            List.of("g", "mg"),
            "kg/s",
            List.of("g/s", "mg/s"),
            "kg/m³",
            List.of("mg/L", "µg/L"));

    /** The multiple for values up to a size; the plain unit for a size of 1. */
    public static Prefix suiting(String unit, double size) {
        double reach = Math.abs(size);
        if (SMALLER.containsKey(unit) && (unit.equals("m") ? reach < 1 : reach > 0 && reach < 0.1)) {
            return reach > 0 && reach < 1e-4
                    ? new Prefix(1e-6, SMALLER.get(unit).getLast())
                    : new Prefix(1e-3, SMALLER.get(unit).getFirst());
        }
        if (GROWS.matcher(unit).matches() && reach >= 1e4 && Double.isFinite(reach)) {
            return reach >= 1e6 ? new Prefix(1e6, "M" + unit) : new Prefix(1e3, "k" + unit);
        }
        return new Prefix(1, unit.equals("1") ? "" : unit);
    }

    /** The multiple for some lists of values. */
    static Prefix suiting(String unit, Stream<double[]> values) {
        return suiting(
                unit,
                values.flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1));
    }

    /** The values in this multiple. */
    public Band apply(Band values) {
        UnaryOperator<double[]> scale =
                all -> Arrays.stream(all).map(value -> value / factor).toArray();
        return factor == 1
                ? values
                : new Band(scale.apply(values.estimate()), scale.apply(values.lower()), scale.apply(values.upper()));
    }

    /** A value with this unit, to so many significant digits. */
    public String format(double value, int digits) {
        return (Numbers.format(value / factor, digits) + " " + unit).strip();
    }

    /** The heading of an axis or a column. */
    public String heading(String label) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** The multiple for the coordinates of some points. */
    public static Prefix suiting(Points points) {
        return suiting("m", Arrays.stream(points.coordinates()).map(Math::abs).reduce(1e-3, Math::max) / 2);
    }
}
