package org.retroflux.inverse.kernel;

import java.util.stream.IntStream;

/** Whether times or places are evenly spaced. */
public final class Spacing {
    /** A logger's clock or a drilled hole may be off by this share of a step. */
    private static final double JITTER = 0.02;

    private Spacing() {}

    /** The mean step of two or more ascending values. */
    public static double step(double[] values) {
        return (values[values.length - 1] - values[0]) / (values.length - 1);
    }

    public static boolean isEven(double[] values) {
        double step = step(values);
        return IntStream.range(1, values.length)
                .allMatch(i -> Math.abs(values[i] - values[0] - i * step) <= JITTER * step);
    }
}
