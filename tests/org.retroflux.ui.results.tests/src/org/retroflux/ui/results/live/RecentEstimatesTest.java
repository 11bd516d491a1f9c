package org.retroflux.ui.results.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.ui.plot.Plot;

class RecentEstimatesTest {
    /** Two points, with the values t and −2t. */
    private static RecentEstimates stretch(int from, int to) {
        double[] times = IntStream.range(from, to).asDoubleStream().toArray();
        double[] values =
                Arrays.stream(times).flatMap(t -> DoubleStream.of(t, -2 * t)).toArray();
        Points points = new Points(2, new double[] {0.1, 0, 0, 0.3, 0, 0});
        return RecentEstimates.of(new Profile("hot", Measure.FLUX, points, times, Band.none(values)));
    }

    @Test
    void keepsTheLatestTimesAndShowsThePeakOfASurface() {
        Plot plot = stretch(0, 2000).then(stretch(2000, 4000)).plot();
        assertEquals(3000, plot.traces().getFirst().x().length);
        assertEquals(1000, plot.traces().getFirst().x()[0]);
        assertEquals(-2000, plot.traces().getFirst().y().estimate()[0]);
        assertTrue(plot.title().contains("(0.3, 0) m"), plot.title());
    }
}
