package org.retroflux.inverse.smoothing.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** A canal 20 m wide, with records from its closed form. */
class SourceRunTest {
    private static final StraightRiver CANAL = new StraightRiver(20, 1.5, 0.5, 4, 0.08, 0);
    private static final StraightRiver MIXED = new StraightRiver(20, 1.5, 0.5, 4, Double.POSITIVE_INFINITY, 0);
    private static final double[] TIMES = Cases.times(101, 25);
    private static final String STUDY = "<study endTime=\"2500\" timeStep=\"25\"/>";
    private static final String WATER =
            "<water depth=\"1.5\" velocity=\"0.5\" dispersion=\"4\" crossDispersion=\"0.08\"/>";
    private static final String PLANE = "<reach length=\"700\" width=\"20\" refinements=\"0\"/>" + WATER + STUDY;
    private static final String LINE = "<reach length=\"700\" width=\"20\" mixed=\"true\"/>" + WATER + STUDY;
    private static final DoubleUnaryOperator EARLY = t -> 0.02 * Spills.bell(t, 500, 200);
    private static final DoubleUnaryOperator LATE = t -> 0.01 * Spills.bell(t, 1000, 300);

    private static List<double[]> stations(double... along) {
        return Arrays.stream(along)
                .boxed()
                .flatMap(x -> DoubleStream.of(1, 8, 19).mapToObj(y -> new double[] {x, y}))
                .toList();
    }

    private static String spills(int atMost, double max) {
        return """
                <discharge name="spill" x="unknown" y="unknown" rate="unknown" atMost="%d">
                  <unknown of="x" min="40" max="%s"/>
                </discharge>
                """.formatted(atMost, max);
    }

    private static List<String> codes(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::code).toList();
    }

    private static Positions positions(Estimate estimate) {
        return Spills.find(estimate.datasets(), Positions.class, "spill", "position");
    }

    private static void assertWithinEllipse(double[] truth, Positions found, int index, double largestDeviation) {
        for (int axis = 0; axis < found.places().dimension(); axis++) {
            assertEquals(truth[axis], found.places().get(index, axis), 3 * found.deviation(index, axis));
            assertTrue(found.deviation(index, axis) < largestDeviation, "deviation " + found.deviation(index, axis));
        }
    }

    private static void assertRate(Estimate estimate, String name, DoubleUnaryOperator truth, double error) {
        Spills.Score score =
                Spills.Score.of(Spills.find(estimate.datasets(), History.class, name, "rate"), truth, 1600);
        assertTrue(score.error() < error && score.inside() > 0.85, score.toString());
    }

    @Test
    void twoDischargesAreCountedWhereThreeAreAllowed() {
        List<double[]> sensors = stations(200, 400, 550);
        double[] first = {110, 4};
        double[] second = {300, 15};
        double[] exact = Samples.plus(
                Spills.plume(CANAL, first, EARLY, sensors, TIMES),
                1,
                Spills.plume(CANAL, second, LATE, sensors, TIMES));
        Estimate estimate =
                Spills.solve(PLANE + spills(3, 380) + Spills.sensors(sensors), Spills.noisy(exact, 1e-5, 1));
        assertEquals(2, positions(estimate).places().size());
        assertWithinEllipse(first, positions(estimate), 0, 10);
        assertWithinEllipse(second, positions(estimate), 1, 15);
        assertRate(estimate, "spill 1", EARLY, 0.1);
        assertRate(estimate, "spill 2", LATE, 0.1);
        assertEquals(List.of(), codes(estimate));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void noiseAloneIsNoSource(long seed) {
        List<double[]> sensors = stations(400);
        double[] noise = Spills.noisy(new double[sensors.size() * TIMES.length], 1e-5, seed);
        Estimate estimate = Spills.solve(PLANE + spills(2, 380) + Spills.sensors(sensors), noise);
        assertEquals(0, positions(estimate).places().size());
        assertEquals(List.of("no-source"), codes(estimate));
    }

    /** Below a mixed discharge, a second station only repeats the first. */
    @Test
    void aMixedRiverCannotTellDistanceFromTime() {
        List<double[]> sensors = List.of(new double[] {400, 0}, new double[] {600, 0});
        double[] exact = Spills.plume(MIXED, new double[] {150, 0}, EARLY, sensors, TIMES);
        String spill =
                "<discharge name='spill' x='unknown' rate='unknown'><unknown of='x' min='40' max='330'/></discharge>";
        Estimate estimate = Spills.solve(LINE + spill + Spills.sensors(sensors), Spills.noisy(exact, 1e-5, 2));
        assertEquals(List.of("distance-time-confounded"), codes(estimate));
        assertWithinEllipse(new double[] {150}, positions(estimate), 0, 200);
        assertTrue(positions(estimate).deviation(0, 0) > 40);
        assertRate(estimate, "spill", EARLY, 2);
    }

    @Test
    void aSuddenReleaseIsPlacedAndTimed() {
        List<double[]> sensors = stations(300, 550);
        double[] place = {140, 5};
        double[] exact = sensors.stream()
                .flatMapToDouble(sensor -> Arrays.stream(TIMES).map(t -> 8 * CANAL.puff(place, sensor, t - 333)))
                .toArray();
        String drum = """
                <discharge name="spill" x="unknown" y="unknown" mass="unknown" time="unknown"><unknown of="x" max="280"/></discharge>
                """;
        Estimate estimate = Spills.solve(PLANE + drum + Spills.sensors(sensors), Spills.noisy(exact, 2e-5, 3));
        assertWithinEllipse(place, positions(estimate), 0, 5);
        assertHolds(
                333,
                25,
                Spills.find(estimate.datasets(), Scalar.class, "spill", "time").values());
        assertHolds(8, 0.2, positions(estimate).properties().getFirst().values());
        assertEquals(List.of(), codes(estimate));
    }

    /** The truth is within one and a half bands, which is three deviations. */
    private static void assertHolds(double truth, double widest, Band band) {
        double width = band.upper()[0] - band.lower()[0];
        assertEquals(truth, band.estimate()[0], 0.75 * width);
        assertTrue(width < widest, "width " + width);
    }

    @Test
    void aKnownOutfallIsEstimatedThroughGapsAndUnevenTimesBesideAKnownDischarge() {
        double[] sensor = {400, 0};
        double[] fine = Cases.times(501, 5);
        double[] exact = Samples.plus(
                MIXED.plume(new double[] {150, 0}, EARLY, sensor, fine),
                1,
                MIXED.plume(new double[] {250, 0}, t -> 0.003, sensor, fine));
        double[] noisy = Spills.noisy(exact, 1e-5, 4);
        int[] kept = IntStream.range(0, fine.length)
                .filter(k -> (k % 7 == 0 || k % 7 == 2) && (k < 180 || k > 205))
                .toArray();
        CaseFile file = Cases.withRecord(
                        "<reach length='700' width='20' mixed='true'/>" + WATER + """
                        <discharge name="outfall" x="150" rate="unknown"/>
                        <discharge name="works" x="250" rate="0.003"/>
                        <sensor name="C" x="400"/>
                        """,
                        Arrays.stream(kept).mapToDouble(k -> fine[k]).toArray(),
                        "C",
                        Arrays.stream(kept).mapToDouble(k -> noisy[k]).toArray())
                .with("case.physics", "transport");
        assertRate(
                SourceRun.solve(Retroflux.inverseProblem(Retroflux.read(file)), Progress.NONE), "outfall", EARLY, 0.08);
    }

    /** A sensor so close by would let the rate follow the noise of the peak, if that were taken for the same throughout. */
    @Test
    void noiseThatGrowsWithTheReadingIsNotChased() {
        double[] sensor = {165, 0};
        Random random = new Random(7);
        double[] values = Samples.of(
                MIXED.plume(new double[] {150, 0}, EARLY, sensor, Cases.times(501, 5)),
                value -> value * (1 + 0.05 * random.nextGaussian()));
        String pipe = "<discharge name='pipe' x='150' rate='unknown'/>" + Spills.sensors(List.of(sensor));
        assertRate(Spills.solve(LINE.replace("timeStep=\"25\"", "timeStep=\"5\"") + pipe, values), "pipe", EARLY, 0.04);
    }

    /** The record comes from cells of half the size. */
    @Test
    void aDischargeIsFoundInABendWhoseFlowIsComputed() {
        String bend = """
                <polygon material="river" elementSize="%s" refinements="0">
                  <corner x="0" y="0"/><corner x="150" y="0"/><corner x="280" y="60" face="outflow"/>
                  <corner x="268" y="86"/><corner x="144" y="30"/><corner x="0" y="30" face="inflow"/>
                </polygon>
                <material name="river"/>
                <water depth="1 + x/300" flowRate="12" dispersion="3" crossDispersion="0.2"/>
                <sensor name="A" x="120" y="2"/><sensor name="B" x="120" y="14"/><sensor name="C" x="120" y="28"/>
                <sensor name="D" x="240" y="44"/><sensor name="E" x="230" y="66"/>
                <study endTime="2000" timeStep="25"/>
                """;
        String known = "<discharge name='spill' x='60' y='8' rate='0.02*exp(-((t - 500)/200)^2)'/>";
        double[] exact = Retroflux.model(StraightRiver.problem(bend.formatted(4) + known))
                .solve(new double[0], Progress.NONE)
                .readings();
        Estimate estimate = Spills.solve(bend.formatted(8) + spills(1, 110), Spills.noisy(exact, 2e-5, 5));
        assertWithinEllipse(new double[] {60, 8}, positions(estimate), 0, 10);
        assertRate(estimate, "spill", EARLY, 0.1);
    }

    @Test
    void aRunCanBeCancelledAtAnyStage() {
        List<double[]> sensors = List.of(new double[] {400, 0});
        InverseProblem problem = StraightRiver.measured(
                StraightRiver.problem(
                        LINE + "<discharge name='pipe' x='150' rate='unknown'/>" + Spills.sensors(sensors)),
                Spills.noisy(Spills.plume(MIXED, new double[] {150, 0}, EARLY, sensors, TIMES), 1e-5, 6));
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        SourceRun.solve(problem, never);
        for (long patience : new long[] {0, never.asked() / 2, never.asked() - 1}) {
            assertThrows(CancellationException.class, () -> SourceRun.solve(problem, new Cancelling(patience)));
        }
    }
}
