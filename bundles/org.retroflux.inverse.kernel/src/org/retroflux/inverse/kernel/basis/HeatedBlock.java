package org.retroflux.inverse.kernel.basis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * u_t − a² Δu = φ(t) f(x) in a block, in units that make its extents and its duration about 1. A point holds its
 * coordinates and then its time.
 *
 * @param extents along each axis, and then the duration T
 * @param diffusivity a²
 * @param law φ, which is not 0 at T
 * @param condition what holds at a point at the start or on a face; on the start it goes first
 * @param finalLaplacian Δu at T
 */
record HeatedBlock(
        double[] extents,
        double diffusivity,
        DoubleUnaryOperator law,
        Function<double[], Condition> condition,
        ToDoubleFunction<double[]> finalLaplacian) {
    /** level·u + slope·∂u/∂(axis) = value. */
    record Condition(double level, double slope, int axis, double value) {
        static Condition held(double value) {
            return new Condition(1, 0, 0, value);
        }
    }

    /** The index of time in a point, which is also the number of space axes. */
    int time() {
        return extents.length - 1;
    }

    double duration() {
        return extents[time()];
    }

    /** The same place at the end. */
    double[] atEnd(double[] point) {
        double[] last = Arrays.copyOf(point, extents.length);
        last[time()] = duration();
        return last;
    }

    boolean isInside(double[] point) {
        return point[time()] > 0
                && IntStream.range(0, time()).allMatch(axis -> point[axis] > 0 && point[axis] < extents[axis]);
    }
}
