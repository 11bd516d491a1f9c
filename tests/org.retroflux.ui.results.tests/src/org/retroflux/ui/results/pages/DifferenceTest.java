package org.retroflux.ui.results.pages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.ui.results.Made;

class DifferenceTest {
    @Test
    void isUndefinedWhereTheOtherRunHasEnded() {
        History longer =
                new History("front", Measure.TEMPERATURE, new double[] {0, 1, 3}, Band.none(new double[] {20, 30, 40}));
        History shorter =
                new History("front", Measure.TEMPERATURE, new double[] {0, 2}, Band.none(new double[] {20, 24}));

        Dataset difference = Difference.of(longer, shorter).orElseThrow();

        assertArrayEquals(new double[] {0, 8, Double.NaN}, difference.values().estimate());
        assertEquals("K", difference.measure().unit(), "In °F it must not gain 32");
    }

    @Test
    void aBoilingCurveCountsWhereItFirstReachesATemperature() {
        Curve reheating = boiling(new double[] {800, 600, 650, 400}, new double[] {100, 300, 9999, 500});
        Curve steady = boiling(new double[] {800, 400}, new double[] {100, 100});

        Curve difference = (Curve) Difference.of(reheating, steady).orElseThrow();

        assertArrayEquals(new double[] {400, 600, 800}, difference.arguments());
        assertArrayEquals(new double[] {400, 200, 0}, difference.values().estimate());
    }

    @Test
    void fieldsNeedTheSameMesh() {
        Field section = Made.field(Made.rectangle(false));
        assertArrayEquals(
                new double[18],
                Difference.of(section, section).orElseThrow().values().estimate());
        assertEquals(Optional.empty(), Difference.of(section, Made.field(Made.cube())));
    }

    private static Curve boiling(double[] temperatures, double[] h) {
        return new Curve("surface", Curve.BOILING_CURVE, Measure.TEMPERATURE, temperatures, Measure.HTC, Band.none(h));
    }
}
