package org.retroflux.inverse.smoothing.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.SharedData;

class SurfaceRunTest {
    private static final double NOISE = 0.05;

    private static final String PLATE = """
            <rectangle width="1" %s><layer material="unit" thickness="0.2"/></rectangle>
            <material name="unit" conductivity="1" density="1" specificHeat="1"/>
            <initial temperature="0"/>
            """;

    /** The temperature at a depth y under the flux 1000·t·cos(mode·πx), from the plate's eigenfunctions. */
    private static double ramped(int mode, double x, double y, double time) {
        double sum = 0;
        for (int n = 0; n < 2000; n++) {
            double rate = Math.pow(mode * Math.PI, 2) + Math.pow(n * Math.PI / 0.2, 2);
            double ramp = rate == 0 ? time * time / 2 : (time + Math.expm1(-rate * time) / rate) / rate;
            sum += (n == 0 ? 1 : 2) * Math.cos(n * Math.PI * y / 0.2) * ramp / 0.2;
        }
        return 1000 * sum * Math.cos(mode * Math.PI * x);
    }

    private record Place(double x, double y) {}

    private interface Temperature {
        double at(double x, double y, double time);
    }

    /** A row of sensors at each depth. */
    private static List<Place> grid(double[] along, double... depths) {
        return Arrays.stream(depths)
                .boxed()
                .flatMap(y -> Arrays.stream(along).mapToObj(x -> new Place(x, y)))
                .toList();
    }

    private static CaseFile measured(String elements, List<Place> places, int readings, Temperature exact) {
        double[] times = Cases.times(readings, 0.01);
        Random random = new Random(4);
        double[][] columns = places.stream()
                .map(place -> Arrays.stream(times)
                        .map(t -> exact.at(place.x(), place.y(), t) + NOISE * random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
        String sensors = IntStream.range(0, places.size())
                .mapToObj(s -> "<sensor name=\"s%s\" x=\"%s\" y=\"%s\"/>"
                        .formatted(s, places.get(s).x(), places.get(s).y()))
                .collect(Collectors.joining());
        return Cases.withRecord(elements + sensors, times, names(places.size()), columns);
    }

    private static CaseFile plate(String elements, double[] places, double variation) {
        return measured(
                elements, grid(places, 0.2), 31, (x, y, t) -> ramped(0, x, y, t) + variation * ramped(1, x, y, t));
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(s -> "s" + s).collect(Collectors.joining(","));
    }

    private static Profile profile(Result result, String subject, Measure measure) {
        return (Profile) result.datasets().stream()
                .filter(dataset ->
                        dataset.subject().equals(subject) && dataset.measure().equals(measure))
                .findFirst()
                .orElseThrow();
    }

    private static void assertRecovers(DoubleBinaryOperator truthAtXAndTime, Profile found, double relativeError) {
        int points = found.points().size();
        assertRecovers(
                IntStream.range(0, found.values().size())
                        .mapToDouble(i -> truthAtXAndTime.applyAsDouble(
                                found.points().get(i % points, 0), found.times()[i / points]))
                        .toArray(),
                found.values(),
                relativeError);
    }

    private static void assertRecovers(double[] truth, Band band, double relativeError) {
        double[] miss = IntStream.range(0, truth.length)
                .mapToDouble(i -> band.estimate()[i] - truth[i])
                .toArray();
        assertEquals(0, Math.sqrt(Rows.dot(miss, miss) / Rows.dot(truth, truth)), relativeError, "relative error");
        long inside = IntStream.range(0, truth.length)
                .filter(i -> band.lower()[i] <= truth[i] && truth[i] <= band.upper()[i])
                .count();
        assertTrue(inside >= 0.8 * truth.length, inside + " of " + truth.length + " inside the band");
        double halfWidth = IntStream.range(0, truth.length)
                .mapToDouble(i -> band.upper()[i] - band.estimate()[i])
                .average()
                .orElseThrow();
        assertEquals(
                0,
                halfWidth / Math.sqrt(Rows.dot(truth, truth) / truth.length),
                3 * relativeError,
                "relative half-width");
    }

    @Test
    void recoversAFluxOverSpaceAndTime() {
        Result result = Retroflux.solve(
                plate(
                        PLATE.formatted("elementSize=\"0.05\"") + "<boundary name=\"front\" flux=\"unknown\"/>",
                        new double[] {0.1, 0.3, 0.5, 0.7, 0.9},
                        0.5),
                Progress.NONE);
        assertRecovers(
                (x, t) -> 1000 * t * (1 + 0.5 * Math.cos(Math.PI * x)), profile(result, "front", Measure.FLUX), 0.03);
        assertEquals(NOISE, result.fits().getFirst().noise(), 0.2 * NOISE);
        assertEquals(List.of(), result.warnings());
        assertTrue(profile(result, "front", Measure.TEMPERATURE).values().hasLimits());
    }

    /** The front takes in 1000·t·(1 + ½ cos πx) and the back 600·t·(1 − ½ cos πx). */
    private static Result heatedOnBothFaces(List<Place> sensors) {
        return Retroflux.solve(
                measured(
                        PLATE.formatted("elementSize=\"0.05\"")
                                + "<boundary name=\"front\" flux=\"unknown\"/><boundary name=\"back\" flux=\"unknown\"/>",
                        sensors,
                        16,
                        (x, y, t) -> ramped(0, x, y, t)
                                + 0.5 * ramped(1, x, y, t)
                                + 0.6 * (ramped(0, x, 0.2 - y, t) - 0.5 * ramped(1, x, 0.2 - y, t))),
                Progress.NONE);
    }

    @Test
    void recoversTheFluxesOfTwoFacesAtOnce() {
        Result result = heatedOnBothFaces(grid(new double[] {0.1, 0.3, 0.5, 0.7, 0.9}, 0.04, 0.16));
        assertRecovers(
                (x, t) -> 1000 * t * (1 + 0.5 * Math.cos(Math.PI * x)), profile(result, "front", Measure.FLUX), 0.05);
        assertRecovers(
                (x, t) -> 600 * t * (1 - 0.5 * Math.cos(Math.PI * x)), profile(result, "back", Measure.FLUX), 0.05);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void warnsThatSensorsMidwayCannotTellTwoFacesApart() {
        List<Warning> warnings =
                heatedOnBothFaces(grid(new double[] {0.1, 0.5, 0.9}, 0.1)).warnings();
        assertTrue(warnings.stream().map(Warning::code).anyMatch("unknowns-confounded"::equals), warnings::toString);
    }

    /** This temperature solves the heat equation with only the front open, where it implies a coefficient of 0.35 to 2.2. */
    @ParameterizedTest
    @CsvSource({"9, 0.025", "9, 0.05", "5, 0.05"})
    void recoversACoefficientOverSpaceAndTime(int sensors, double elementSize) {
        Temperature exact = (x, y, t) -> 1000
                + 5000 * t
                + 2500 * Math.pow(0.2 - y, 2)
                + 200 * Math.cos(Math.PI * x) * Math.cosh(Math.PI * (0.2 - y));
        Result result = Retroflux.solve(
                measured("""
                <rectangle width="1" elementSize="%s"><layer material="unit" thickness="0.2"/></rectangle>
                <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="1000 + 2500*(0.2 - y)^2 + 200*cos(pi*x)*(exp(pi*(0.2 - y)) + exp(pi*(y - 0.2)))/2"/>
                <boundary name="front" htc="unknown" fluidTemperature="3000"/>
                """.formatted(elementSize), grid(Cases.times(sensors, 1.0 / (sensors - 1)), 0.05), 21, exact),
                Progress.NONE);
        assertRecovers(
                (x, t) -> (1000 + 200 * Math.PI * Math.sinh(0.2 * Math.PI) * Math.cos(Math.PI * x))
                        / (3000 - exact.at(x, 0, t)),
                profile(result, "front", Measure.HTC),
                0.03);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void theBandWidensAwayFromTheSensors() {
        String boundary = "<boundary name=\"front\" flux=\"unknown\"><report x=\"0.2 1\"/></boundary>";
        Band band = profile(
                        Retroflux.solve(
                                plate(
                                        PLATE.formatted("elementSize=\"0.1\"") + boundary,
                                        new double[] {0.05, 0.2, 0.35},
                                        0.5),
                                Progress.NONE),
                        "front",
                        Measure.FLUX)
                .atTime(20);
        assertTrue(band.upper()[1] - band.lower()[1] > 4 * (band.upper()[0] - band.lower()[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "tikhonov"})
    void aUniformUnknownIsAPlainHistory(String method) {
        String boundary =
                "<boundary name=\"front\" flux=\"unknown\"><unknown uniform=\"true\"/></boundary><study method=\""
                        + method + "\"/>";
        Result result = Retroflux.solve(
                plate(PLATE.formatted("elementSize=\"0.1\"") + boundary, new double[] {0.3}, 0), Progress.NONE);
        assertEquals(
                150,
                result.history("front", Measure.FLUX).orElseThrow().values().estimate()[15],
                5);
    }

    /** In a ring of radii ½ and 1, T = 20 + 40 ln 2r + 30 + 2 (r + 1/r) cos θ takes in 40 all round its outer wall. */
    private static Band ring(double[] angles, Random random) {
        String sensors = IntStream.range(0, angles.length)
                .mapToObj(s -> "<sensor name=\"s" + s + "\" x=\"" + Math.cos(angles[s]) + "\" y=\""
                        + Math.sin(angles[s]) + "\"/>")
                .collect(Collectors.joining());
        double[][] columns = Arrays.stream(angles)
                .mapToObj(angle ->
                        new double[] {50 + 40 * Math.log(2) + 4 * Math.cos(angle) + NOISE * random.nextGaussian()})
                .toArray(double[][]::new);
        Result result = Retroflux.solve(
                Cases.withRecord("""
                <ring boreRadius="0.5" elementSize="0.125" refinements="0"><layer material="unit" thickness="0.5"/></ring>
                <material name="unit" conductivity="1"/>
                <boundary name="surface" flux="40"/>
                <boundary name="bore" htc="unknown" fluidTemperature="20"><report radius="0.5" angle="0 to 345 by 15"/></boundary>
                <study steady="true"/>
                """ + sensors, new double[1], names(angles.length), columns), Progress.NONE);
        Profile htc = profile(result, "bore", Measure.HTC);
        assertTrue(htc.isSteady());
        return htc.values();
    }

    /** The errors of one record are too alike around the ring to say how often the band holds. */
    @Test
    void recoversASteadyCoefficientAroundARing() {
        double[] angles = Cases.times(24, Math.PI / 12);
        Random random = new Random(6);
        List<Band> bands = Stream.generate(() -> ring(angles, random)).limit(10).toList();
        Function<Function<Band, double[]>, double[]> all =
                part -> bands.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
        double[] truth = Arrays.stream(angles)
                .map(angle -> (80 - 6 * Math.cos(angle)) / (30 + 5 * Math.cos(angle)))
                .toArray();
        assertRecovers(
                all.apply(band -> truth),
                new Band(all.apply(Band::estimate), all.apply(Band::lower), all.apply(Band::upper)),
                0.01);
    }

    @Test
    void checksItselfWithTheSensorsThatItsStateCannotHold() {
        Result result = Retroflux.solve(
                plate(
                        PLATE.formatted("elementSize=\"0.1\"") + "<boundary name=\"front\" flux=\"unknown\"/>",
                        Cases.times(101, 0.01),
                        0.5),
                Progress.NONE);
        assertRecovers(
                (x, t) -> 1000 * t * (1 + 0.5 * Math.cos(Math.PI * x)), profile(result, "front", Measure.FLUX), 0.03);
        assertEquals(
                List.of("sensors-thinned"),
                result.warnings().stream().map(Warning::code).toList());
        assertEquals(101, result.fits().size());
        result.fits().forEach(fit -> assertEquals(NOISE, fit.misfit(), 0.6 * NOISE, fit.sensor()));
    }

    /** The first minute of a real quench holds its boiling; the whole record would take minutes. */
    @Test
    void predictsTheAxisOfAQuenchedCylinderFromItsSurface() {
        CaseFile file = CaseFile.open(Path.of("cases/bihac-oil-axisymmetric.rfx"))
                .withRecords(List.of(SharedData.path("bihac-quench/50x150-oil/t_data.txt")))
                .with("study.endTime", "60")
                .with("polygon.refinements", "0");
        SensorFit axis = Retroflux.solve(file, Progress.NONE).fits().get(2);
        assertFalse(axis.used());
        assertEquals(0, axis.misfit(), 5, "K RMS");
    }
}
