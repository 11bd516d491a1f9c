package org.retroflux.core.forward;

/**
 * How small changes u of the unknown histories change the readings y and the outputs z, through a state x of a few
 * numbers. With k counting the times of the problem:
 *
 * <pre>
 * x(0) = 0,   x(k+1) = A(k) x(k) + B(k) u(k) + E(k) u(k+1),   y(k) = C(k) [x(k); u(k)],   z(k) = D(k) [x(k); u(k)]
 * </pre>
 *
 * It follows {@link Solution#tangent} to about 0.1 %, or 3 % for an unknown that varies over a surface, whose
 * outputs it follows only well enough for a band. Immutable, so threads may share it.
 */
public interface StateSpace {
    /** The length of x; 0 in a steady problem. u holds the parameters of one time, block after block. */
    int order();

    /**
     * The matrix [A B E] of the step from time k to k + 1, row after row, with {@link #order} rows. Steps that are alike
     * return the same array, which lets a caller skip work.
     */
    double[] step(int k);

    /** Writes a sensor's row of C(k) to the start of {@code row}. */
    void sensorRow(int k, int sensor, double[] row);

    /** Writes an output's row of D(k) to the start of {@code row}; zeros where the output is undefined. An output with
     * points counts as one for each of them. */
    void outputRow(int k, int output, double[] row);
}
