package org.retroflux.forward.wall;

import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.numerics.optimise.Vectors;

/**
 * A short, straight stretch of an interface, over which what it draws is taken as even.
 *
 * @param from x, y and z of one end, as {@code to} is of the other
 * @param piece the index of the piece that it lies in
 */
record Panel(double[] from, double[] to, int piece) {
    /** Gauss's rule of four points on 0 to 1. */
    private static final double[] PLACES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };

    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
    };

    double length() {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }

    /** The point so far along it, from 0 to 1. */
    double[] at(double share) {
        return Vectors.plus(from, share, Vectors.plus(to, -1, from));
    }

    /** Visits the points and weights of a rule for its mean. */
    void forEachPoint(BiConsumer<double[], Double> visitor) {
        IntStream.range(0, PLACES.length).forEach(i -> visitor.accept(at(PLACES[i]), WEIGHTS[i]));
    }

    double mean(ToDoubleFunction<double[]> function) {
        return IntStream.range(0, PLACES.length)
                .mapToDouble(i -> WEIGHTS[i] * function.applyAsDouble(at(PLACES[i])))
                .sum();
    }

    /** The exact mean of the logarithm of the distance to a point. */
    double meanLogDistance(double[] point) {
        double length = length();
        double x = point[0] - from[0];
        double y = point[1] - from[1];
        double along = (x * (to[0] - from[0]) + y * (to[1] - from[1])) / length;
        double off = Math.abs(x * (to[1] - from[1]) - y * (to[0] - from[0])) / length;
        DoubleUnaryOperator integral =
                s -> s == 0 ? 0 : s * Math.log(s * s + off * off) / 2 - s + off * Math.atan2(s, off);
        return (integral.applyAsDouble(length - along) - integral.applyAsDouble(-along)) / length;
    }
}
