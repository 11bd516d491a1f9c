package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.testing.SharedData;

/** Real records, against what an independent function specification gave for them with the same future steps. */
class RealRecordsTest {
    private static CaseFile open(String name, String record) {
        Path cases =
                Path.of(System.getProperty("retroflux.checkout"), "tests/org.retroflux.inverse.smoothing.tests/cases");
        return CaseFile.open(cases.resolve(name + ".rfx")).withRecords(List.of(SharedData.path(record)));
    }

    private static History history(Result result, Measure measure) {
        return result.history(result.datasets().getFirst().subject(), measure).orElseThrow();
    }

    private static double mean(Result result, Measure measure, double from, double to) {
        History history = history(result, measure);
        return IntStream.range(0, history.times().length)
                .filter(k -> history.times()[k] >= from && history.times()[k] <= to)
                .mapToDouble(k -> history.values().estimate()[k])
                .average()
                .orElseThrow();
    }

    private static void assertMean(
            double expected, double share, Result result, Measure measure, double from, double to) {
        assertEquals(
                expected, mean(result, measure, from, to), share * Math.abs(expected), measure.id() + " from " + from);
    }

    private static DoubleSummaryStatistics fluxes(Result result) {
        return Arrays.stream(history(result, Measure.FLUX).values().estimate()).summaryStatistics();
    }

    @Test
    void brnoStatorWall() {
        Result result = Beck.solve(open("brno-stator-wall", "brno-stator-wall/DATA.csv"), 10);
        assertEquals(7, mean(result, Measure.FLUX, 0, 400), 1);
        assertMean(1622, 0.005, result, Measure.FLUX, 600, 900);
        assertMean(-470, 0.005, result, Measure.FLUX, 1200, 1600);
        assertMean(1714, 0.005, result, Measure.FLUX, 2950, 3150);
        assertMean(-427, 0.005, result, Measure.FLUX, 3450, 3850);
        assertEquals(0.007, result.fits().getFirst().misfit(), 0.001);
    }

    @Test
    void bihacOil() {
        Result result = Beck.solve(
                open("bihac-oil", "bihac-quench/50x150-oil/t_data.txt").with("study.endTime", "110"), 2);
        assertEquals(-1.73e6, fluxes(result).getMin(), 0.05e6);
        assertMean(2016, 0.01, result, Measure.HTC, 24, 30);
        assertMean(1563, 0.01, result, Measure.HTC, 30, 35);
        assertMean(1198, 0.01, result, Measure.HTC, 35, 50);
        assertMean(855, 0.01, result, Measure.HTC, 60, 100);
    }

    @Test
    void bihacWater() {
        Result result = Beck.solve(open("bihac-water", "bihac-quench/25x100-water/t_data.txt"), 2);
        assertEquals(-3.12e6, fluxes(result).getMin(), 0.2e6);
        assertMean(8865, 0.01, result, Measure.HTC, 30, 35);
        assertMean(5370, 0.01, result, Measure.HTC, 35, 50);
        assertMean(-22.4e6 / 70.5, 0.01, result, Measure.FLUX, 0, 70);
    }

    @Test
    void nistCopper() {
        Result result = Beck.solve(open("nist-copper", "nist-gasification/Black-Copper_q50_Temp.csv"), 3);
        assertMean(41.8e3, 0.01, result, Measure.FLUX, 2, 10);
        assertMean(42.6e3, 0.01, result, Measure.FLUX, 10, 60);
        assertMean(37.7e3, 0.01, result, Measure.FLUX, 60, 95);
        assertMean(49.4e3, 0.01, result, Measure.INCIDENT_FLUX, 5, 95);
    }

    @Test
    void nistInsulation() {
        Result result = Beck.solve(
                open("nist-insulation", "nist-gasification/Black-Insulation_q50_Temp.csv")
                        .with("study.endTime", "350"),
                40);
        assertMean(3885, 0.01, result, Measure.FLUX, 100, 300);
        assertEquals(632, mean(result, Measure.TEMPERATURE, 100, 300), 2);
        assertMean(49.5e3, 0.01, result, Measure.INCIDENT_FLUX, 100, 300);
        assertFalse(result.fits().getLast().fits());
    }

    @Test
    void plateThermometer() {
        Result result = Beck.solve(open("plate-thermometer", "plate-thermometer/Plate_TC_25_exp.csv"), "auto");
        assertEquals(16.6e3, fluxes(result).getMax(), 0.4e3);
        assertEquals(-14.7e3, fluxes(result).getMin(), 1.1e3);
        assertMean(890, 0.01, result, Measure.FLUX, 400, 1100);
        assertMean(23.2e3, 0.01, result, Measure.INCIDENT_FLUX, 30, 120);
        assertMean(25.3e3, 0.01, result, Measure.INCIDENT_FLUX, 400, 1100);
        assertEquals(-700, mean(result, Measure.INCIDENT_FLUX, 1360, 1600), 100);
    }
}
