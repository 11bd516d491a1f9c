package org.retroflux.forward.melting;

import org.retroflux.numerics.optimise.Vectors;

/** A tridiagonal matrix but for one full column, that of the front, which moves every node. Fill it, then solve. */
final class Arrow {
    private final int front;
    private final double[] lower;
    private final double[] diagonal;
    private final double[] upper;
    private final double[] column;

    /** The solution for the full column of the two tridiagonal parts on either side of the front. */
    private double[] coupling;

    private double complement;

    Arrow(int size, int front) {
        this.front = front;
        lower = new double[size];
        diagonal = new double[size];
        upper = new double[size];
        column = new double[size];
    }

    /** Adds to an entry on the three diagonals or in the front's column. */
    void add(int row, int unknown, double value) {
        (unknown == front ? column : unknown < row ? lower : unknown == row ? diagonal : upper)[row] += value;
    }

    /** Makes a row other than the front's that of the identity. */
    void pin(int row) {
        lower[row] = 0;
        diagonal[row] = 1;
        upper[row] = 0;
        column[row] = 0;
    }

    /** Factors the two sides, after which the diagonal holds their pivots. */
    void factor() {
        for (int row = 1; row < diagonal.length; row++) {
            if (row != front && row - 1 != front) {
                diagonal[row] -= lower[row] * upper[row - 1] / diagonal[row - 1];
            }
        }
        coupling = column.clone();
        solveSides(coupling);
        complement = column[front] - lower[front] * coupling[front - 1] - upper[front] * coupling[front + 1];
    }

    /** In place, with 0 for the front. */
    private void solveSides(double[] x) {
        x[front] = 0;
        for (int row = 0; row < x.length; row++) {
            if (row != front) {
                x[row] = (x[row] - (row == 0 ? 0 : lower[row] * x[row - 1])) / diagonal[row];
            }
        }
        for (int row = x.length - 2; row >= 0; row--) {
            if (row != front) {
                x[row] -= upper[row] * x[row + 1] / diagonal[row];
            }
        }
    }

    /** A⁻¹·b. */
    double[] solve(double[] b) {
        double[] sides = solveHeld(b);
        return moved(sides, leftAtFront(b, sides) / complement);
    }

    /** Meets all rows but the front's, with 0 for its entry. */
    double[] solveHeld(double[] b) {
        double[] sides = b.clone();
        solveSides(sides);
        return sides;
    }

    /** What a solution of {@link #solveHeld} leaves of the front's row. */
    double leftAtFront(double[] b, double[] sides) {
        return b[front] - lower[front] * sides[front - 1] - upper[front] * sides[front + 1];
    }

    /** By how much that falls as the front's entry rises. */
    double complement() {
        return complement;
    }

    /** A solution of {@link #solveHeld} for another entry of the front. */
    double[] moved(double[] sides, double advance) {
        double[] x = Vectors.plus(sides, -advance, coupling);
        x[front] = advance;
        return x;
    }

    /** A⁻ᵀ·b. */
    double[] solveTransposed(double[] b) {
        double atFront = (b[front] - Vectors.dot(coupling, b)) / complement;
        double[] x = b.clone();
        x[front - 1] -= lower[front] * atFront;
        x[front + 1] -= upper[front] * atFront;
        x[front] = 0;
        for (int row = 1; row < x.length; row++) {
            if (row != front && row - 1 != front) {
                x[row] -= upper[row - 1] * x[row - 1] / diagonal[row - 1];
            }
        }
        for (int row = x.length - 1; row >= 0; row--) {
            if (row != front) {
                x[row] = (x[row] - (row + 1 == x.length ? 0 : lower[row + 1] * x[row + 1])) / diagonal[row];
            }
        }
        x[front] = atFront;
        return x;
    }
}
