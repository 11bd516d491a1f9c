package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.retroflux.core.result.Band;

/**
 * A multiple of a unit that keeps numbers short, such as MW/m².
 *
 * @param factor the size of the multiple, in the plain unit
 */
public record Prefix(double factor, String unit) {
    /** The multiple for values up to a size. Only units of power take one. */
    public static Prefix suiting(String unit, double size) {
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
}
