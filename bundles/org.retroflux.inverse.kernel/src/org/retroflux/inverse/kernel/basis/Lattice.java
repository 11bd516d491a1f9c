package org.retroflux.inverse.kernel.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Even grids of points. */
final class Lattice {
    private Lattice() {}

    /** So many points along each axis, from a margin before 0 to that margin beyond its extent. */
    static List<double[]> of(double[] extents, int[] counts, double margin) {
        List<double[]> points = new ArrayList<>();
        int total = Arrays.stream(counts).reduce(1, (a, b) -> a * b);
        for (int index = 0; index < total; index++) {
            double[] point = new double[extents.length];
            for (int axis = 0, rest = index; axis < point.length; rest /= counts[axis], axis++) {
                point[axis] = (extents[axis] + 2 * margin) * (rest % counts[axis] / (counts[axis] - 1.0)) - margin;
            }
            points.add(point);
        }
        return points;
    }
}
