package org.retroflux.inverse.smoothing.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.records.RecordImporter;
import org.retroflux.model.RfxFactory;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;
import org.retroflux.testing.SharedData;

/**
 * A slug of salt in Kings Creek, Kansas, logged 30 and 120 m downstream by the National Ecological Observatory Network
 * (product DP1.20193.001, 25 April 2017). The curves have tails that advection and dispersion do not give.
 */
class KingsCreekTest {
    private static final String FILE =
            "kings-creek-tracer/NEON.D06.KING.DP1.20193.001.2017-04.basic.20170828T213042Z.zip";

    /** In s: from the loggers' start to that of the window, and from there to the release. */
    private static final double START = 8100;

    private static final double RELEASE = 600;
    private static final double[] TIMES = Cases.times(361, 10);

    /** kg/m³ of salt for 1 µS/cm. */
    private static final double SALT = 0.47e-3;

    private static double[] upper;
    private static double[] lower;
    private static String water;
    private static Result routed;

    @BeforeEach
    void routeTheUpperCurveToTheLowerStation() {
        Path zip = SharedData.path(FILE);
        if (routed != null) {
            return;
        }
        Recording recording = new RecordImporter()
                .read(
                        zip,
                        RfxFactory.eINSTANCE.createRecordFile(),
                        Stream.of("S1", "S4")
                                .map(station -> new WantedColumn(
                                        "KING_" + station + "_20170425/fullRangeSpCondNonlinear", "1", true))
                                .toList());
        upper = aboveBackground(recording.channels().get(0), 606.0);
        lower = aboveBackground(recording.channels().get(1), 612.5);
        routed = solve("""
                <water depth="0.3" velocity="unknown" dispersion="unknown" recovery="unknown"/>
                <boundary name="inflow" concentration="column(S1)"/>
                <sensor name="S4" x="90"/>
                """);
        water = "<water depth=\"0.3\" velocity=\"%s\" dispersion=\"%s\" recovery=\"%s\"/>"
                .formatted(
                        value(routed, "water", "velocity"),
                        value(routed, "water", "dispersion"),
                        value(routed, "water", "recovery"));
    }

    private static double[] aboveBackground(Channel channel, double background) {
        return Samples.of(
                TIMES,
                time -> SALT * (channel.values()[Arrays.binarySearch(channel.times(), START + time)] - background));
    }

    private static Result solve(String elements) {
        String reach = "<reach length=\"450\" width=\"4\" mixed=\"true\" refinements=\"0\"/>";
        return Retroflux.solve(
                Cases.withRecord(reach + elements, TIMES, "S1,S4", upper, lower).with("case.physics", "transport"),
                Progress.NONE);
    }

    private static double value(Result result, String subject, String id) {
        return Spills.find(result.datasets(), Scalar.class, subject, id)
                .values()
                .estimate()[0];
    }

    private static Result slug(String x, String time) {
        return solve(water + """
                <discharge name="slug" x="%s" mass="unknown" time="%s"/>
                <sensor name="S4" x="300"/>
                """.formatted(x, time));
    }

    private static double row(String figure, String reference, double ours) {
        return PublishedFigures.of("rivers").row("Kings Creek: " + figure, reference, ours);
    }

    private static boolean warnsOfDistanceAndTime(Result result) {
        return result.warnings().stream().anyMatch(warning -> warning.code().equals("distance-time-confounded"));
    }

    /** The reference values hold for stations 75 m apart, and the record's own table has them 90 m apart. */
    @Test
    void velocityAndDispersion() {
        double velocity = row("velocity over 90 m, m/s", "0.125 ± 10 %", value(routed, "water", "velocity"));
        double dispersion = row("dispersion over 90 m, m²/s", "0.46 ± 40 %", value(routed, "water", "dispersion"));
        double least = misfit(90, velocity, dispersion);
        assertEquals(4.8, least, 0.05);
        for (double factor : new double[] {0.98, 1.02}) {
            assertTrue(least < misfit(90, factor * velocity, dispersion));
            assertTrue(least < misfit(90, velocity, factor * factor * factor * dispersion));
        }
        assertTrue(misfit(90, 0.125, 0.46) > 9);
        assertEquals(least, misfit(75, 0.125, 0.46), 0.01);
        double shorter = 75 / 90.;
        assertEquals(0.125, row("the same fit over 75 m, velocity", "0.125", velocity * shorter), 0.001);
        assertEquals(0.46, row("the same fit over 75 m, dispersion", "0.46", dispersion * shorter * shorter), 0.01);
    }

    /** The RMS misfit in µS/cm of the closed form for routing a curve over a distance, with the best gain. */
    private static double misfit(double distance, double velocity, double dispersion) {
        double[] curve = new double[TIMES.length];
        for (int lag = 1; lag < TIMES.length; lag++) {
            double age = TIMES[lag];
            double share =
                    Math.exp(-Math.pow(distance - velocity * age, 2) / (4 * dispersion * age)) / Math.pow(age, 1.5);
            for (int k = lag; k < TIMES.length; k++) {
                curve[k] += share * upper[k - lag];
            }
        }
        double gain = Samples.dot(curve, lower) / Samples.dot(curve, curve);
        return Samples.rmsDistance(Samples.of(curve, value -> gain * value), lower) / SALT;
    }

    @Test
    void theUpperCurveFromTheLowerOne() {
        Result result = solve(water + "<boundary name='inflow' concentration='unknown'/><sensor name='S4' x='90'/>");
        double[] curve = Spills.find(result.datasets(), History.class, "inflow", "concentration")
                .values()
                .estimate();
        int peak = IntStream.range(0, curve.length)
                .reduce((a, b) -> curve[b] > curve[a] ? b : a)
                .orElseThrow();
        double area = 10 * Arrays.stream(curve, 0, (int) (RELEASE + 450) / 10).sum() / SALT;
        assertEquals(120, row("time of the upper peak, s", "120 ± 60", TIMES[peak] - RELEASE), 60);
        assertEquals(23700, row("its area before 450 s, s·µS/cm", "23 700 ± 15 %", area), 0.15 * 23700);
    }

    @Test
    void theDistanceOfAReleaseWhoseTimeIsKnown() {
        Result result = slug("unknown", "" + RELEASE);
        double x = Spills.find(result.datasets(), Positions.class, "slug", "position")
                .places()
                .get(0, 0);
        assertEquals(120, row("distance, with the time known, m", "120 ± 25 %", 300 - x), 30);
        assertFalse(warnsOfDistanceAndTime(result));
    }

    @Test
    void theTimeOfAReleaseWhoseDistanceIsKnown() {
        double time = value(slug("180", "unknown"), "slug", "time");
        assertEquals(0, row("time, with the distance known, s", "0 ± 200", time - RELEASE), 200);
    }

    @Test
    void oneStationDoesNotGiveBoth() {
        assertTrue(warnsOfDistanceAndTime(slug("unknown", "unknown")));
    }
}
