package org.retroflux.inverse.kernel.basis;

import org.retroflux.numerics.optimise.Vectors;

/** The second thin-plate spline r⁴ ln r and its derivatives, for the offset of a point from a node. All are 0 at r = 0. */
final class Spline {
    private final double[] offset;
    private final double square;
    private final double logarithm;

    Spline(double[] point, double[] node) {
        offset = Vectors.plus(point, -1, node);
        square = Vectors.dot(offset, offset);
        logarithm = square == 0 ? 0 : Math.log(square) / 2;
    }

    double value() {
        return square * square * logarithm;
    }

    double slope(int axis) {
        return offset[axis] * square * (4 * logarithm + 1);
    }

    /** The sum of the second derivatives along all axes but the last, which is time. */
    double laplacian() {
        int last = offset.length - 1;
        return last * square * (4 * logarithm + 1) + (square - offset[last] * offset[last]) * (8 * logarithm + 6);
    }
}
