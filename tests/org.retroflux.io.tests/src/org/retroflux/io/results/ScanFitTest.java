package org.retroflux.io.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.report.Report;

/** A scan is one thing in the summary, the files and the report, however many points it has. */
class ScanFitTest {
    private static final Measure POTENTIAL = new Measure("potential", "Potential", "V");

    @TempDir
    Path folder;

    /** A camera of 64 × 64 pixels that reads 0.5 too high, and a profile that is read at 2 s only. */
    private static Result scanned() {
        Result plain = Samples.result("TC", 3, 1);
        List<SensorFit> fits = new ArrayList<>();
        for (int p = 0; p < 64 * 64; p++) {
            fits.add(point(
                    "camera",
                    p,
                    new double[] {0.5, p + 0.5, 2 * p + 0.5},
                    new double[] {0, p, 2 * p},
                    Measure.BODY_TEMPERATURE,
                    new Points(3, new double[] {1e-3 * (p % 64), 1e-3 * (p / 64), 0.002})));
        }
        for (int p = 0; p < 5; p++) {
            fits.add(point(
                    "rim",
                    p,
                    new double[] {Double.NaN, Double.NaN, p},
                    new double[] {7, 7, p + 2},
                    POTENTIAL,
                    Finds.plane(0.25 * p, 0)));
        }
        return new Result(
                plain.method(),
                List.of(),
                new double[] {0, 1, 2},
                fits,
                List.of(),
                List.of(),
                plain.stop(),
                List.of(),
                plain.provenance());
    }

    private static SensorFit point(
            String scan, int p, double[] measured, double[] fitted, Measure measure, Points place) {
        return new SensorFit(
                scan + " " + (p + 1),
                true,
                measured,
                fitted,
                0.1,
                SensorFit.misfitOf(measured, fitted),
                true,
                measure,
                scan,
                place);
    }

    @Test
    void eachScanHasOneEntryOneColumnAndOneFile() throws IOException {
        ResultFolder.write(scanned(), folder, Progress.NONE);
        assertEquals(
                List.of("time,camera-misfit,rim-misfit", "0,0.5,", "1,0.5,", "2,0.5,2"),
                Files.readAllLines(folder.resolve("fit.csv")));
        assertEquals(
                List.of("time,x,y,measured,fitted,residual", "2,0,0,0,2,-2", "2,0.25,0,1,3,-2"),
                Files.readAllLines(folder.resolve("rim-fit.csv")).subList(0, 3));
        assertEquals(
                1 + 3 * 4096,
                Files.readAllLines(folder.resolve("camera-fit.csv")).size());
        assertTrue(Files.size(folder.resolve("summary.json")) < 5000);
    }

    @Test
    void thePointsReadBackWithTheirMeasureScanAndPlace() {
        ResultFolder.write(scanned(), folder, Progress.NONE);
        List<SensorFit> read = ResultFolder.read(folder).fits();
        assertEquals(4096 + 5, read.size());
        assertEquals("camera", read.get(65).scan());
        assertArrayEquals(
                new double[] {0.001, 0.001, 0.002}, read.get(65).place().coordinates());
        assertArrayEquals(new double[] {0, 65, 130}, read.get(65).fitted());
        assertEquals(POTENTIAL, read.getLast().measure());
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, 4}, read.getLast().measured());
        assertEquals(2, read.getLast().misfit());
    }

    @Test
    void theReportShowsAPictureAndAProfile() {
        String html = Report.html(scanned());
        Stream.of("camera (4096 points)", "camera: measured at 2 s", "rim at 2 s", "Potential (V)", "<td>2 V</td>")
                .forEach(text -> assertTrue(html.contains(text), text));
        assertFalse(html.contains("camera 17"));
        assertTrue(html.length() < 400_000, html.length() + " characters");
    }
}
