package org.retroflux.ui.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.ui.units.Unit;

class ThinningTest {
    private static final PlotAxis PLAIN = new PlotAxis("", Unit.of(""), false);
    private static final Viewport VIEW = new Viewport(PLAIN, PLAIN, new Span(0, 100), new Span(0, 100), 100, 100);

    @Test
    void aMillionPointsBecomeFourAColumnAndKeepTheirExtremes() {
        double[] x = IntStream.range(0, 1_000_000).mapToDouble(i -> i / 1e4).toArray();
        double[] y = new Random(1).doubles(x.length, 40, 60).toArray();
        y[123_456] = 99;
        y[654_321] = 2;

        float[] line = Thinning.line(x, y, VIEW).getFirst();

        assertTrue(line.length <= 2 * 4 * 101);
        DoubleSummaryStatistics down = IntStream.range(0, line.length / 2)
                .mapToDouble(i -> line[2 * i + 1])
                .summaryStatistics();
        assertEquals(1, down.getMin(), 1e-4);
        assertEquals(98, down.getMax(), 1e-4);
        assertTrue(Thinning.dots(x, y, VIEW).size() <= 53);
    }

    @Test
    void aMissingValueBreaksTheLine() {
        List<float[]> pieces =
                Thinning.line(new double[] {10, 20, 30, 40}, new double[] {10, 20, Double.NaN, 40}, VIEW);
        assertArrayEquals(new float[] {10, 90, 20, 80}, pieces.getFirst());
        assertArrayEquals(new float[] {40, 60}, pieces.getLast());
    }

    @Test
    void aBandThatDoublesBackWindsOneWay() {
        Band band = new Band(new double[3], new double[] {10, 10, 10}, new double[] {20, 20, 20});
        List<float[]> polygons = Thinning.band(new double[] {10, 50, 30}, band, VIEW);
        assertArrayEquals(new float[] {10, 80, 50, 80, 50, 90, 10, 90}, polygons.getFirst());
        assertArrayEquals(new float[] {30, 80, 50, 80, 50, 90, 30, 90}, polygons.getLast());
    }

    @Test
    void aPeakOutsideTheViewDoesNotTiltTheBandInside() {
        Band band = new Band(new double[5], new double[] {0, 10, 10, 10, 0}, new double[] {99, 20, 20, 20, 99});
        float[] polygon =
                Thinning.band(new double[] {-50, -10, 50, 110, 150}, band, VIEW).getFirst();
        assertArrayEquals(new float[] {-10, 80, 50, 80, 110, 80, 110, 90, 50, 90, -10, 90}, polygon);
    }
}
