package org.retroflux.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class PatternSearchTest {
    @Test
    void followsASlantedValleyFarFromTheStart() {
        double[] top = PatternSearch.maximise(
                x -> -Math.pow(x[0] + x[1] - 30, 2) - 10 * Math.pow(x[0] - x[1] - 4, 2),
                new double[2],
                new double[] {1, 1},
                8,
                1e-9);
        assertArrayEquals(new double[] {17, 13}, top, 0.05);
    }

    @Test
    void staysWhereTheFunctionIsDefined() {
        double[] top =
                PatternSearch.maximise(x -> x[0] > 2.5 ? Double.NaN : x[0], new double[1], new double[] {1}, 2, 0);
        assertArrayEquals(new double[] {2.5}, top);
    }
}
