package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Table;
import org.retroflux.ui.results.field.FieldCanvas;
import org.retroflux.ui.testing.Ui;

/** Positions, outlines, samples, tables and scans in the Result view. */
class FoundTest extends WindowTestCase {
    private static final Optional<BodyMesh> BODY = Optional.of(Made.rectangle(false));

    private static Points plane(double... millimetres) {
        return new Points(
                2,
                IntStream.range(0, millimetres.length / 2 * 3)
                        .mapToDouble(i -> i % 3 < 2 ? 1e-3 * millimetres[i / 3 * 2 + i % 3] : 0)
                        .toArray());
    }

    @Test
    void whatWasFoundIsDrawnWhereItIsAndListed() throws IOException {
        Positions leak = new Positions(
                "leak",
                plane(20, 10),
                new double[] {4e-6, 1e-6, 1e-6, 1e-6},
                List.of(new Positions.Property(Positions.VELOCITY_X, Band.none(new double[] {2}))),
                BODY);
        Outline wall = new Outline(
                "wall",
                List.of(new Outline.Line(
                        plane(0, 18, 20, 16, 40, 19),
                        false,
                        plane(0, 17, 20, 15, 40, 18),
                        plane(0, 19, 20, 17, 40, 20))),
                BODY);
        run("Found", Made.result(List.of(leak, wall, Made.field(BODY.orElseThrow()))));
        window.choose("Show", "leak, wall: What was found");
        window.screenshot("found");
        Point size = Ui.get(window.find(FieldCanvas.class).area()::getSize);
        ImageData picture = new ImageData(export("png", "found.png").toString());
        RGB middle = picture.palette.getRGB(
                picture.getPixel(picture.width / 2 + 3, picture.height - size.y / 2 - size.y % 2));
        assertTrue(middle.red > middle.blue + 60, "The cross is in the middle of the body, not " + middle);
        assertTrue(Files.readAllLines(export("csv", "found.csv")).get(1).startsWith("0.02,0.01,0.002,0.001,0.5,"));
        window.choose("Show", "body: Temperature field");
        window.screenshot("found-over-field");
        window.choose("Show", "Summary");
        window.waitForText("leak: Position, x\t20 mm\n      95 % band\t16.1 to 23.9");
    }

    @Test
    void samplesHaveHistogramsAndTracesAndATableCanBeTakenAway() throws IOException {
        double[] draws =
                new Random(3).doubles(2000).map(draw -> 5 + Math.sqrt(draw)).toArray();
        Samples samples = new Samples(
                "wall", 2, List.of(new Table.Column("mean", "V", draws), new Table.Column("peak", "V", draws)));
        Table currents = new Table(
                "design",
                "currents",
                "Currents to apply",
                List.of("first"),
                List.of(new Table.Column("electrode 1", "A", new double[] {0.25})));
        run("Sampled", Made.result(List.of(samples, currents)));
        double[] tops = show("wall: Histograms").traces().getFirst().y().estimate();
        assertEquals(100, Arrays.stream(tops).filter(Double::isFinite).sum() / 2, 1e-9);
        window.screenshot("histogram");
        assertArrayEquals(
                samples.chain(0, 1), show("wall: Traces").traces().getLast().y().estimate());
        window.screenshot("traces");
        window.choose("Show", "design: Currents to apply");
        window.waitForText("first\t0.25");
        assertEquals(List.of("name,electrode 1", "first,0.25"), Files.readAllLines(export("csv", "currents.csv")));
    }

    @Test
    void aCameraIsThreePicturesAndAProfileTwoPlots() {
        List<SensorFit> fits = new ArrayList<>();
        IntStream.range(0, 64 * 64)
                .forEach(p -> fits.add(point("camera", plane(p % 64, p / 64), p % 64, Math.sin(p * p))));
        IntStream.range(0, 30).forEach(p -> fits.add(point("rim", plane(p, 0), p * p, 3 * Math.sin(p * p))));
        Result plain = Made.result(List.of());
        run(
                "Scanned",
                new Result(
                        plain.method(),
                        List.of(),
                        new double[1],
                        fits,
                        List.of(),
                        List.of(),
                        plain.stop(),
                        List.of(),
                        plain.provenance()));
        Ui.run(session()::reload);
        assertEquals(
                29 * 29,
                show("Measured and fitted, along the scan")
                        .traces()
                        .getLast()
                        .y()
                        .estimate()[29]);
        assertEquals(7, Ui.get(window.field("Show", Combo.class)::getItemCount), "With the summary and the case");
        window.screenshot("scan-profile");
        window.choose("Show", "camera: Fitted");
        FieldCanvas picture = window.find(FieldCanvas.class);
        new Pointer(picture.area()).hover(0.5, 0.5);
        assertEquals(31.5, Double.parseDouble(Ui.get(picture::readOut).split(" ")[0]), 0.3);
        window.choose("Show", "camera: Residuals");
        window.screenshot("scan-picture");
    }

    private static SensorFit point(String scan, Points place, double fitted, double residual) {
        return new SensorFit(
                scan,
                true,
                new double[] {fitted + residual},
                new double[] {fitted},
                1,
                Math.abs(residual),
                true,
                Measure.BODY_TEMPERATURE,
                scan,
                place);
    }
}
