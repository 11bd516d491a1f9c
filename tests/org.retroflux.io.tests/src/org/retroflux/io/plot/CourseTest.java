package org.retroflux.io.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.retroflux.io.results.Finds;

/** The axis that the points of a profile or a scan are plotted along. */
class CourseTest {
    @Test
    void aLineIsBrokenWhereTheScanLeaps() {
        Course course = Course.along(Finds.plane(0, 0, 1, 0, 2, 0, 9, 0, 10, 0));
        assertEquals("x (m)", course.axis().label());
        assertArrayEquals(new double[] {1, 2, 3, Double.NaN, 4, 5}, course.broken(new double[] {1, 2, 3, 4, 5}));
    }

    @Test
    void pointsOfACircleWithFewDigitsGoByTheirAngle() {
        assertArrayEquals(
                new double[] {0, 45, 90},
                Course.along(Finds.plane(0.05, 0, 0.0354, 0.0354, 0, 0.05)).positions(),
                1e-9);
    }
}
