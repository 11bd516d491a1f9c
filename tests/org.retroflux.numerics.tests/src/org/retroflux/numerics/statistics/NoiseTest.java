package org.retroflux.numerics.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NoiseTest {
    @Test
    void findsTheNoiseUnderATrendAJumpAndGaps() {
        Random random = new Random(1);
        double[] values = new double[20_000];
        Arrays.setAll(values, k -> 100 * Math.sin(k / 500.0) + (k > 7000 ? 50 : 0) + 0.2 * random.nextGaussian());
        Arrays.fill(values, 100, 300, Double.NaN);
        assertEquals(0.2, Noise.fromDifferences(values), 0.006);
    }

    @Test
    void aRoundedRecordHasTheNoiseOfItsRounding() {
        double[] values = new double[500];
        Arrays.setAll(values, k -> Math.rint(k / 100.0) / 10);
        assertEquals(0.1 / Math.sqrt(12), Noise.fromDifferences(values), 1e-9);
    }

    @Test
    void isNeverZeroAndNeedsFourValues() {
        assertTrue(Noise.fromDifferences(new double[] {5, 5, 5, 5}) > 0);
        assertEquals(Double.NaN, Noise.fromDifferences(new double[] {1, 2, Double.NaN, 4}));
    }
}
