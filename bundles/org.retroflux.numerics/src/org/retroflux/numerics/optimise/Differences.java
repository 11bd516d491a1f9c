package org.retroflux.numerics.optimise;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Derivatives by central differences, for a smooth function of a few numbers. */
public final class Differences {
    private Differences() {}

    /** The derivative of all values by each argument in turn, over a step of its own. */
    public static double[][] columns(UnaryOperator<double[]> function, double[] at, double[] steps) {
        double[][] columns = new double[at.length][];
        Arrays.setAll(columns, i -> {
            double[] above = at.clone();
            double[] below = at.clone();
            above[i] += steps[i];
            below[i] -= steps[i];
            return Arrays.stream(Vectors.plus(function.apply(above), -1, function.apply(below)))
                    .map(change -> change / (above[i] - below[i]))
                    .toArray();
        });
        return columns;
    }
}
