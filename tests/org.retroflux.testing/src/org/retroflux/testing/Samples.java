package org.retroflux.testing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on the arrays that tests compare. A NaN in any of them shows in the result. */
public final class Samples {
    private Samples() {}

    /** A function at each of the times. */
    public static double[] of(double[] times, DoubleUnaryOperator function) {
        return Arrays.stream(times).map(function).toArray();
    }

    /** base + factor·term. */
    public static double[] plus(double[] base, double factor, double[] term) {
        if (base.length != term.length) {
            throw new IllegalArgumentException(base.length + " values against " + term.length);
        }
        return IntStream.range(0, base.length)
                .mapToDouble(i -> base[i] + factor * term[i])
                .toArray();
    }

    public static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    /** The largest magnitude. */
    public static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
    }

    /** The largest difference. */
    public static double distance(double[] one, double[] other) {
        return peak(plus(one, -1, other));
    }

    /** The root mean square of the differences. */
    public static double rmsDistance(double[] one, double[] other) {
        double[] difference = plus(one, -1, other);
        return Math.sqrt(dot(difference, difference) / one.length);
    }
}
