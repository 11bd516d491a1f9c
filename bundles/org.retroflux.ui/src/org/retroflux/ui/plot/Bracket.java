package org.retroflux.ui.plot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Where a value lies among ascending ones, for linear interpolation.
 *
 * @param below the index of the one at or below it
 * @param share of the way to the next; NaN if the value lies outside them all
 */
public record Bracket(int below, double share) {
    public static Bracket of(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value);
        if (found >= 0) {
            return new Bracket(found, 0);
        }
        int below = -found - 2;
        return below < 0 || below == ascending.length - 1
                ? new Bracket(0, Double.NaN)
                : new Bracket(below, (value - ascending[below]) / (ascending[below + 1] - ascending[below]));
    }

    boolean isInside() {
        return !Double.isNaN(share);
    }

    /** Interpolates between the values that belong to two indices; NaN outside. */
    public double blend(IntToDoubleFunction values) {
        if (!isInside()) {
            return Double.NaN;
        }
        double first = values.applyAsDouble(below);
        return share == 0 ? first : first + share * (values.applyAsDouble(below + 1) - first);
    }
}
