package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** A steel plate of 40 × 8 mm under a flux that falls along it as a cosine, with the closed form as the readings. */
class FacesTest {
    private static final double WIDTH = 0.04;
    private static final double THICKNESS = 0.008;
    private static final double CONDUCTIVITY = 40;
    private static final double DIFFUSIVITY = CONDUCTIVITY / (7800 * 460);
    private static final double DEPTH = 0.002;
    private static final double[] TIMES = Cases.times(31, 0.2);

    /** In W/m² for each second. */
    private static final double RATE = 4e4;

    private static double flux(double x, double time) {
        return RATE * time * (1 + 0.5 * Math.cos(Math.PI * x / WIDTH));
    }

    /** The response to the ramp t·cos(m x), by the cosine series through the thickness. */
    private static double mode(double m, double time) {
        double sum = 0;
        for (int n = 0; n < 2000; n++) {
            double wave = n * Math.PI / THICKNESS;
            double decay = DIFFUSIVITY * (m * m + wave * wave);
            double course = decay == 0 ? time * time / 2 : time / decay + Math.expm1(-decay * time) / (decay * decay);
            sum += (n == 0 ? 1 : 2) * Math.cos(wave * DEPTH) * course;
        }
        return sum * DIFFUSIVITY / (CONDUCTIVITY * THICKNESS);
    }

    private static CaseFile plate(double... places) {
        return plate("<rectangle width='0.04' elementSize='0.005'>%s</rectangle>", x -> "y='" + DEPTH + "'", places);
    }

    private static CaseFile plate(String body, Function<Double, String> across, double... places) {
        Random random = new Random(5);
        String sensors = Arrays.stream(places)
                .mapToObj(x -> "<sensor name='at%s' x='%1$s' %s/>".formatted(x, across.apply(x)))
                .collect(Collectors.joining());
        return Cases.withRecord(
                body.formatted("<layer material='steel' thickness='0.008'/>") + """
                <material name="steel" conductivity="40" density="7800" specificHeat="460"/>
                <initial temperature="20"/>
                <boundary name="front" flux="unknown"/>
                """ + sensors,
                TIMES,
                Arrays.stream(places).mapToObj(x -> "at" + x).collect(Collectors.joining(",")),
                Arrays.stream(places)
                        .mapToObj(x -> Samples.of(
                                TIMES,
                                time -> 20
                                        + 0.05 * random.nextGaussian()
                                        + RATE
                                                * (mode(0, time)
                                                        + 0.5
                                                                * Math.cos(Math.PI * x / WIDTH)
                                                                * mode(Math.PI / WIDTH, time))))
                        .toArray(double[][]::new));
    }

    private static Result solve(CaseFile file, String method, Map<String, String> options) {
        return Retroflux.solve(file, Plan.of(file, Optional.of(method), options), Progress.NONE);
    }

    private static Profile flux(Result result) {
        return (Profile) result.datasets().stream()
                .filter(dataset -> dataset.measure().equals(Measure.FLUX))
                .findFirst()
                .orElseThrow();
    }

    /** The RMS error over the first 5 s, as a share of the mean flux then. */
    private static double error(Result result) {
        Profile found = flux(result);
        int width = found.points().size();
        return Math.sqrt(IntStream.range(0, 26 * width)
                        .mapToDouble(i -> Math.pow(
                                found.values().estimate()[i]
                                        - flux(found.points().get(i % width, 0), TIMES[i / width]),
                                2))
                        .average()
                        .orElseThrow())
                / (RATE * 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {Beck.ID, "sequential-svd"})
    void findsTheFluxOverTheFaceWithNothingStated(String method) {
        Result result = solve(plate(0, 0.01, 0.02, 0.03, 0.04), method, Map.of());
        assertEquals(0, error(result), 0.025);
        Band middle = flux(result).atPoint(flux(result).points().size() / 2).values();
        long inside = IntStream.range(0, TIMES.length)
                .filter(k -> middle.lower()[k] <= flux(WIDTH / 2, TIMES[k])
                        && flux(WIDTH / 2, TIMES[k]) <= middle.upper()[k])
                .count();
        assertTrue(inside >= 26, inside + " of 31 within the band");
    }

    /** The same plate, 20 mm deep, with its sensors on the two long edges in turn. */
    @Test
    void findsTheFluxOverAFaceInThreeDimensions() {
        CaseFile file = plate(
                "<box width='0.04' height='0.02' elementSize='0.01' refinements='0'>%s</box>",
                x -> "y='" + (Math.round(100 * x) % 2 == 0 ? 0 : 0.02) + "' z='" + DEPTH + "'",
                0,
                0.01,
                0.02,
                0.03,
                0.04);
        Profile found = flux(solve(file, Beck.ID, Map.of("future-steps", "2")));
        for (int node = 0; node < found.points().size(); node++) {
            assertEquals(flux(found.points().get(node, 0), 4), found.atTime(20).estimate()[node], 0.2 * 4 * RATE);
        }
    }

    @Test
    void aPenaltyFromTheDataSettlesMoreValuesThanSensors() {
        Result result = solve(plate(0.005, 0.02, 0.035), Beck.ID, Map.of("segments", "1:2, 1:2"));
        assertTrue(result.chosen().stream().anyMatch(fact -> fact.name().equals("difference penalty")));
        assertEquals(0, error(result), 0.03);
    }

    @Test
    void heavyPenaltiesLeaveWhatTheyDoNotPenalise() {
        CaseFile file = plate(0, 0.01, 0.02, 0.03, 0.04);
        Function<String, double[]> with =
                penalty -> flux(solve(file, Beck.ID, Map.of("future-steps", "3", penalty, "1")))
                        .atTime(20)
                        .estimate();
        assertEquals(0, Samples.peak(with.apply("size-penalty")), 10);
        double[] level = with.apply("difference-penalty");
        assertEquals(level[0], level[level.length - 1], 10);
        assertEquals(4 * RATE, level[0], 0.1 * 4 * RATE);
        double[] straight = with.apply("curvature-penalty");
        assertEquals(straight[0] + straight[8], straight[2] + straight[6], 10);
        assertEquals(straight[0] - straight[8], 2 * (straight[2] - straight[6]), 10);
        assertTrue(Math.abs(straight[0] - straight[8]) > 3 * RATE);
    }

    @Test
    void segmentsMayJumpAndAClosedFaceHasNoEnd() {
        Points line = new Points(2, new double[] {4, 0, 0, 3, 0, 0, 2, 0, 0, 1, 0, 0, 0, 0, 0});
        Shapes jumping = Segments.parse("1:0 / 1:1").orElseThrow().getFirst().on(line);
        assertArrayEquals(
                new double[][] {{0, 0, 1}, {0, 0.5, 0.5}, {0.5, 0.5, 0}, {1, 0, 0}, {1, 0, 0}}, jumping.weights());
        assertArrayEquals(new int[] {-1, -1, 1}, jumping.neighbours());
        Points square = new Points(2, new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0});
        assertArrayEquals(
                new double[][] {{1, 0}, {0.5, 0.5}, {0, 1}, {0.5, 0.5}},
                Segments.parse("1:1,1:1").orElseThrow().getFirst().on(square).weights());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1:5", "0:1", "1:1,", ",1:1", "1:1 2:1", "1:4,1:4,1:4", "1:1;1:1"})
    void refusesSegmentsThatDoNotFit(String segments) {
        CaseFile file = plate(0, 0.04);
        assertTrue(assertThrows(InputException.class, () -> solve(file, Beck.ID, Map.of("segments", segments)))
                .getMessage()
                .contains("segments"));
    }
}
