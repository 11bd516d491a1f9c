package org.retroflux.inverse.design;

import java.util.stream.IntStream;

/**
 * When a current isolates one piece well enough: at every test, own·∫ u² over the piece − others·∫ u² over the rest must be
 * above 0. The least such margin λ then bounds the error of the coefficients by loss/λ times that of the measurements.
 *
 * <p>Source: Harrach, Uniqueness, stability and global convergence for a discrete inverse elliptic Robin transmission
 * problem, theorems 2.2 and 2.3.
 *
 * @param tests the coefficient of the piece at each test
 * @param elsewhere that of the other pieces
 * @param caution the share of the piece's integral at the first test that holds at all
 */
record Criterion(double[] tests, double elsewhere, double own, double others, double caution, double loss) {
    /** The share of the largest ε that the theorem allows. */
    private static final double SAFETY = 0.9;

    /** For so many pieces within bounds above 0: a single test if these are narrow enough. */
    static Criterion of(int pieces, double min, double max) {
        double range = max - min;
        int reach = pieces * (pieces + 3);
        if (reach < max / range) {
            return new Criterion(new double[] {max + 2 * range}, max - reach * range, 1, reach + 1, 1, pieces + 2);
        }
        double epsilon = SAFETY * min / (2 * range);
        double cn = (2 + 2 / epsilon) * pieces;
        double width = (1 + epsilon) * (1 + 1 / cn);
        double[] tests = IntStream.rangeClosed(1, (int) count(pieces, min, max))
                .mapToDouble(k -> max - range * ((k - 2) * epsilon / 2 - 1 - epsilon) / cn)
                .toArray();
        return new Criterion(
                tests,
                min - 2 * epsilon * range,
                0.5,
                (1 + epsilon + cn + 2 * epsilon * cn) / epsilon,
                1 / (1 + width * range / max),
                1);
    }

    /** The most tests that a piece needs. */
    static double count(int pieces, double min, double max) {
        double epsilon = SAFETY * min / (2 * (max - min));
        double cn = (2 + 2 / epsilon) * pieces;
        return Math.ceil(2 * (1 + epsilon) * (cn + 1) / epsilon);
    }
}
