package org.retroflux.inverse.smoothing.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class EvenTimesTest {
    @Test
    void interpolatesJitterAndLeavesGapsEmpty() {
        EvenTimes times = new EvenTimes(0, 1, 1);
        DoubleStream.Builder even = DoubleStream.builder();
        for (double time : new double[] {0, 1.1, 1.9, 3.2, 6.8, 8}) {
            times.take(time, new double[] {10 * time}, values -> even.add(values[0]));
        }
        double none = Double.NaN;
        assertArrayEquals(
                new double[] {0, 10, 20, 30, none, none, none, 70, 80},
                even.build().toArray(),
                1e-9);
    }

    @Test
    void findsTheStepBehindRoundedTimes() {
        assertEquals(1.0 / 3, EvenTimes.usualStep(new double[] {0, 0.3, 0.7, 1, 5, 5.3, 5.7, 6}), 1e-9);
    }
}
