package org.retroflux.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class SimplexSearchTest {
    @Test
    void followsRosenbrocksValleyPastAForbiddenRegion() {
        ToDoubleFunction<double[]> ridge =
                p -> p[1] > 1.2 ? Double.NaN : -100 * Math.pow(p[1] - p[0] * p[0], 2) - Math.pow(1 - p[0], 2);
        assertArrayEquals(
                new double[] {1, 1},
                SimplexSearch.maximise(ridge, new double[] {-1.2, 1}, 0.5, 1e-12, 500)
                        .place(),
                1e-4);
    }
}
