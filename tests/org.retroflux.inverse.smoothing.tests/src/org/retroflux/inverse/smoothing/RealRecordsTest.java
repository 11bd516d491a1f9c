package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.testing.SharedData;

/** Measured records, read from the unmodified files. The limits are those of the README beside each. */
class RealRecordsTest {
    private static Result solve(String name, String record) {
        CaseFile file = CaseFile.open(Runs.FIXTURES.resolve("cases/" + name + ".rfx"));
        Result result = Runs.auto(file.withRecords(List.of(SharedData.path(record))));
        assertEquals(StopReason.CONVERGED, result.stop());
        return result;
    }

    private static double mean(History history, double from, double to) {
        double[] times = IntStream.range(0, 2000)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / 2000)
                .toArray();
        return Arrays.stream(Score.at(history, times).estimate()).average().orElseThrow();
    }

    /** Each row is a window in s and the mean that is expected over it. */
    private static void assertMeans(History history, double share, double margin, double[]... rows) {
        for (double[] row : rows) {
            assertEquals(
                    row[2],
                    mean(history, row[0], row[1]),
                    Math.max(share * Math.abs(row[2]), margin),
                    history.measure().id() + " from " + row[0] + " to " + row[1] + " s");
        }
    }

    private static double[] row(double from, double to, double mean) {
        return new double[] {from, to, mean};
    }

    /** The index of the greatest value times {@code sign}. */
    private static int extreme(History history, int sign) {
        return IntStream.range(0, history.times().length)
                .boxed()
                .max(Comparator.comparingDouble(k -> sign * history.values().estimate()[k]))
                .orElseThrow();
    }

    private static void assertExtreme(History history, int sign, double least, double most) {
        assertEquals(
                (least + most) / 2, sign * history.values().estimate()[extreme(history, sign)], (most - least) / 2);
    }

    @Test
    void statorWall() {
        History flux = Runs.history(solve("brno-stator-wall", "brno-stator-wall/DATA.csv"), Measure.FLUX);
        assertMeans(flux, 0.02, 15, row(0, 400, 7), row(600, 900, 1622), row(1200, 1600, -470));
        assertMeans(flux, 0.02, 15, row(2950, 3150, 1714), row(3450, 3850, -427));
        History gauge = Runs.column(SharedData.path("brno-stator-wall/DATA.csv"), 2);
        double[] estimate = Score.at(flux, gauge.times()).estimate();
        double difference = IntStream.range(0, estimate.length)
                .mapToDouble(k -> Math.abs(estimate[k] - gauge.values().estimate()[k]))
                .average()
                .orElseThrow();
        assertEquals(0, difference, 85);
    }

    @Test
    void oilQuench() {
        Result result = solve("bihac-oil", "bihac-quench/50x150-oil/t_data.txt");
        History flux = Runs.history(result, Measure.FLUX);
        assertExtreme(flux, -1, 1.5e6, 1.9e6);
        assertEquals(18.5, flux.times()[extreme(flux, -1)], 1);
        assertMeans(Runs.history(result, Measure.HTC), 0.1, 0, row(24, 30, 2058), row(30, 35, 1614), row(35, 50, 1275));
        assertMeans(flux, 0.01, 0, row(0, 200, -41.1e6 / 200));
        assertEquals(0, result.fits().getLast().misfit(), 5);
    }

    @Test
    void waterQuench() {
        Result result = solve("bihac-water", "bihac-quench/25x100-water/t_data.txt");
        History flux = Runs.history(result, Measure.FLUX);
        assertExtreme(flux, -1, 2.4e6, 4.1e6);
        assertEquals(26, flux.times()[extreme(flux, -1)], 1);
        History htc = Runs.history(result, Measure.HTC);
        assertMeans(htc, 0.15, 0, row(30, 35, 8498), row(35, 50, 6027));
        assertMeans(flux, 0.01, 0, row(0, 70, -22.4e6 / 70));
        assertEquals(0, result.fits().getLast().misfit(), 15);
        assertEquals(Double.NaN, Score.at(htc, 90).estimate()[0], "no h once the surface is at the bath's temperature");
    }

    @Test
    void copperDisc() {
        Result result = solve("nist-copper", "nist-gasification/Black-Copper_q50_Temp.csv");
        History net = Runs.history(result, Measure.FLUX);
        assertMeans(net, 0.02, 0, row(2, 10, 41.8e3), row(10, 60, 42.6e3), row(60, 95, 37.7e3), row(5, 95, 40.7e3));
        History incident = Runs.history(result, Measure.INCIDENT_FLUX);
        assertMeans(
                incident, 0.05, 0, row(2, 10, 47.1e3), row(10, 60, 47.9e3), row(60, 95, 48.9e3), row(5, 95, 48.3e3));
    }

    @Test
    void insulationBoardAndItsMisfit() {
        Result result = solve("nist-insulation", "nist-gasification/Black-Insulation_q50_Temp.csv");
        assertMeans(
                Runs.history(result, Measure.FLUX),
                0.05,
                0,
                row(100, 300, 3885),
                row(300, 600, 2510),
                row(600, 1100, 1735));
        History surface = Runs.history(result, Measure.TEMPERATURE);
        assertMeans(surface, 0, 10, row(100, 300, 632), row(300, 600, 645), row(600, 1100, 641));
        History incident = Runs.history(result, Measure.INCIDENT_FLUX);
        assertMeans(incident, 0.05, 0, row(100, 300, 50e3), row(300, 600, 50e3), row(600, 1100, 50e3));
        for (String deeper : List.of("middle", "lower")) {
            assertFalse(result.fits().stream().anyMatch(fit -> fit.sensor().equals(deeper) && fit.fits()));
            assertTrue(result.warnings().stream()
                    .anyMatch(
                            warning -> warning.message().matches(".*cannot fit sensor \"" + deeper + "\".*too hot.*")));
        }
    }

    @Test
    void plateThermometer() {
        Result result = solve("plate-thermometer", "plate-thermometer/Plate_TC_25_exp.csv");
        History net = Runs.history(result, Measure.FLUX);
        assertExtreme(net, 1, 15e3, 18e3);
        assertExtreme(net, -1, 12e3, 17e3);
        assertMeans(net, 0, 100, row(400, 1100, 900));
        History incident = Runs.history(result, Measure.INCIDENT_FLUX);
        assertMeans(incident, 0.12, 0, row(30, 120, 25e3));
        assertMeans(incident, 0.05, 1500, row(1360, 1600, 0));
        assertMeans(incident, 0.05, 0, row(400, 1100, 25e3));
        double[] aroundSwitchOff = Score.at(incident, 1300, 1315).estimate();
        assertTrue(aroundSwitchOff[0] > 12.5e3 && aroundSwitchOff[1] < 12.5e3);
    }
}
