package org.retroflux.numerics.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RandomWalkVarianceTest {
    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    @Test
    void followsAVarianceThatJumps() {
        Random random = new Random(2);
        double[] draws = new double[2000];
        Arrays.setAll(draws, k -> (k < 1000 ? 1 : 10) * random.nextGaussian());
        double[] theta = new double[draws.length];
        for (int round = 0; round < 5; round++) {
            double[] squares = new double[draws.length];
            for (int k = 0; k < draws.length; k++) {
                squares[k] = draws[k] * draws[k] / Math.exp(theta[k]);
            }
            theta = new RandomWalkVariance(filled(1999, 2000), filled(2000, 1), squares).improve(theta);
        }
        assertEquals(0, theta[400], 0.35);
        assertEquals(Math.log(100), theta[1600], 0.35);
    }

    @Test
    void theCostOfTwoItemsIsThatOfTheirDifference() {
        // The readings give the difference of the two θ a variance of 2/4 + 2/12, and the walk one of 1/3.
        RandomWalkVariance walk = new RandomWalkVariance(new double[] {3}, new double[] {4, 12}, new double[] {4, 12});
        double expected = (3 * 0.25 + Math.log(1 + (1 / 3.0) / (2 / 4.0 + 2 / 12.0))) / 2;
        assertEquals(expected, walk.cost(new double[] {0, 0.5}), 1e-8);
    }
}
