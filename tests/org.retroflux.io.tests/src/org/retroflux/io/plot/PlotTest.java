package org.retroflux.io.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;

class PlotTest {
    @Test
    void ticksAreRound() {
        assertArrayEquals(new double[] {0, 0.1, 0.2, 0.3}, Ticks.linear(-0.02, 0.3, 3));
        assertArrayEquals(new double[] {-2e6, -1e6, 0}, Ticks.linear(-2.4e6, 1e5, 3));
        assertArrayEquals(new double[] {1e-2, 1, 1e2, 1e4}, Ticks.logarithmic(2e-3, 3e4, 4));
        assertEquals(0, Ticks.linear(5, 5, 4).length);
        assertEquals(0, Ticks.linear(0, Double.NaN, 4).length);
    }

    @Test
    void decimationKeepsSpikesGapsAndEnds() {
        double[] values = new Random(1).doubles(100_000).toArray();
        values[123] = 5;
        values[124] = -5;
        values[77_777] = Double.NaN;
        List<Integer> kept = Arrays.stream(Decimation.indices(values, 0, values.length, 100))
                .boxed()
                .toList();
        assertTrue(kept.size() <= 500);
        assertTrue(kept.containsAll(List.of(0, 123, 124, 77_777, 99_999)));
    }

    @Test
    void aValueLiesAtItsTick() {
        Series line =
                new Series("", new double[] {0, 10}, Band.none(new double[] {0, 100}), Series.Style.LINE, Palette.INK);
        String svg = SvgPlot.render(
                new Plot("", new Axis("x", false), new Axis("y", false, 0, 200), List.of(line)), 600, 300);
        Matcher end = Pattern.compile("h0L([\\d.]+) ([\\d.]+)\"").matcher(svg);
        assertTrue(end.find());
        assertTrue(svg.contains("x=\"" + end.group(1) + "\" y=\"274\" text-anchor=\"middle\">10<"), svg);
        assertTrue(svg.contains("y=\"" + (Integer.parseInt(end.group(2)) + 4) + "\" text-anchor=\"end\">100<"), svg);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, -1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
    void flatOrUndefinedValuesGiveAValidPicture(double value) {
        double[] values = {value, value};
        for (boolean logarithmic : List.of(false, true)) {
            Series line = new Series("a", values, new Band(values, values, values), Series.Style.LINE, Palette.INK);
            String svg = SvgPlot.render(
                    new Plot("", new Axis("x", logarithmic), new Axis("y", logarithmic), List.of(line)), 600, 300);
            assertFalse(svg.contains("NaN") || svg.contains("Infinity") || svg.contains("E1"), svg);
        }
    }

    @Test
    void theAxisOfHIgnoresItsUncertainTail() {
        Band h = Band.gaussian(new double[] {200, 5000, 300, 9e5}, new double[] {10, 100, 20, 1e7});
        Plot plot = Plots.of(new History("surface", Measure.HTC, new double[] {0, 1, 2, 3}, h))
                .getFirst();
        assertEquals(6500, plot.y().max(), 1e-9);
    }
}
