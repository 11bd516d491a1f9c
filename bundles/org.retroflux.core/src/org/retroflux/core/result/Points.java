package org.retroflux.core.result;

/**
 * Places in a body of two or three dimensions.
 *
 * @param dimension 2 or 3: how many of the coordinates have a meaning
 * @param coordinates x, y and z in m of one point after the other; z is 0 in two dimensions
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

    /** The straight distance between two of the points, in m. */
    public double distance(int one, int other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double difference = get(one, axis) - get(other, axis);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }
}
