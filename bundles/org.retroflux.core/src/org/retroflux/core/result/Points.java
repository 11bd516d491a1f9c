package org.retroflux.core.result;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places in a body.
 *
 * @param dimension 1, 2 or 3: how many of the coordinates have a meaning
 * @param coordinates x, y and z in m of one point after the other; those without a meaning are 0
 */
public record Points(int dimension, double[] coordinates) {
    /** No points: the value stands for a whole face or body. */
    public static final Points NONE = new Points(0, new double[0]);

    public int size() {
        return coordinates.length / 3;
    }

    /** A coordinate in m; axis 0 is x. */
    public double get(int point, int axis) {
        return coordinates[3 * point + axis];
    }

    /** One coordinate of every point, in m. */
    public double[] along(int axis) {
        return IntStream.range(0, size()).mapToDouble(point -> get(point, axis)).toArray();
    }

    /** The straight distance between two of the points, in m. */
    public double distance(int one, int other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double difference = get(one, axis) - get(other, axis);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** One of the points on its own. */
    public Points only(int point) {
        return new Points(dimension, Arrays.copyOfRange(coordinates, 3 * point, 3 * point + 3));
    }
}
