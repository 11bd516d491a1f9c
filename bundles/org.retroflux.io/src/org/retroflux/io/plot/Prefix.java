package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Points;
import org.retroflux.model.quantity.Numbers;

/**
 * A multiple of a unit that keeps numbers short, such as MW/m².
 *
 * @param factor the size of the multiple, in the plain unit
 */
public record Prefix(double factor, String unit) {
    /** The multiple for values up to a size. Only units of power and of length take one. */
    public static Prefix suiting(String unit, double size) {
        if (unit.equals("m") && Math.abs(size) < 1) {
            return new Prefix(1e-3, "mm");
        }
        if (unit.equals("1")) {
            return new Prefix(1, "");
        }
        if (!unit.startsWith("W") || !(Math.abs(size) >= 1e4) || Double.isInfinite(size)) {
            return new Prefix(1, unit);
        }
        return Math.abs(size) >= 1e6 ? new Prefix(1e6, "M" + unit) : new Prefix(1e3, "k" + unit);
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
        return suiting(
                "m", Arrays.stream(points.coordinates()).map(Math::abs).max().orElse(0) / 2);
    }
}
