package org.retroflux.inverse.crack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.steady.Segment;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** What the tests of this family share. */
public final class Trials {
    private Trials() {}

    /** A steady case whose record has a column for each reading. */
    public static CaseFile withReadings(String elements, IntFunction<String> column, double[] readings) {
        return Cases.withRecord(
                elements,
                Cases.times(2, 1),
                IntStream.range(0, readings.length).mapToObj(column).collect(Collectors.joining(",")),
                Arrays.stream(readings)
                        .mapToObj(value -> new double[] {value, value})
                        .toArray(double[][]::new));
    }

    public static InverseProblem problem(CaseFile file) {
        return Retroflux.inverseProblem(Retroflux.read(file));
    }

    public static Result solve(CaseFile file, String method, Map<String, String> settings) {
        return Retroflux.solve(file, Plan.of(file, Optional.of(method), settings), Progress.NONE);
    }

    public static Result solve(CaseFile file, String method) {
        return solve(file, method, Map.of());
    }

    public static double[] noisy(double[] values, double deviation, long seed) {
        Random random = new Random(1000 * seed);
        return Samples.of(values, value -> value + deviation * random.nextGaussian());
    }

    public static <T extends Dataset> List<T> all(Result result, Class<T> kind) {
        return result.datasets().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The cracks that a result draws. */
    public static List<Segment> cracks(Result result) {
        return all(result, Outline.class).stream()
                .flatMap(outline -> outline.lines().stream())
                .map(Outline.Line::points)
                .map(points -> new Segment(
                        points.get(0, 0),
                        points.get(0, 1),
                        points.get(points.size() - 1, 0),
                        points.get(points.size() - 1, 1)))
                .toList();
    }

    /** How far the worse tip of the nearest crack is off, whichever way round it lies. */
    public static double tipError(Segment truth, List<Segment> found) {
        return found.stream()
                .flatMap(crack -> Stream.of(crack, crack.reversed()))
                .mapToDouble(crack -> Math.max(
                        Math.hypot(crack.startX() - truth.startX(), crack.startY() - truth.startY()),
                        Math.hypot(crack.endX() - truth.endX(), crack.endY() - truth.endY())))
                .min()
                .orElseThrow();
    }

    public static List<String> warnings(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    public static void assertAtMost(double limit, double value) {
        assertTrue(value <= limit, value + " is above " + limit);
    }

    public static void assertNoCrack(Result result) {
        assertEquals(List.of(), cracks(result));
        assertEquals(0, all(result, Positions.class).getFirst().places().size());
        assertEquals(List.of("no-evidence"), warnings(result));
    }
}
