package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Positions;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.defects.FlawedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** Makes inverse problems whose readings come from another model, and reads their estimates. */
public final class Experiments {

    public static final PublishedFigures FIGURES = PublishedFigures.of("topological-methods");

    private Experiments() {}

    /** A file that goes when the tests end. */
    static Path file(String suffix, CharSequence text) {
        try {
            Path file = Files.writeString(Files.createTempFile("retroflux", suffix), text);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A scan of these points, with columns of no meaning under these names. */
    static String scan(String attributes, List<double[]> points, String... columns) {
        StringBuilder text = new StringBuilder("x,y," + String.join(",", columns) + "\n");
        for (double[] point : points) {
            text.append(point[0])
                    .append(',')
                    .append(point[1])
                    .append(",0".repeat(columns.length))
                    .append('\n');
        }
        return "<scan %s><record file=\"%s\" keepSuspectReadings=\"true\"/></scan>"
                .formatted(attributes, file(".csv", text));
    }

    /** The problem of a case, whose readings are still to be put in. */
    public static Problem problem(PhysicsKind physics, String elements) {
        CaseFile file = Cases.of(elements);
        file.root().setPhysics(physics);
        return file.root().getLoadCases().isEmpty() ? Retroflux.readForSimulation(file) : Retroflux.read(file);
    }

    /** What the sensors of a problem read with these flaws in place of the one that it seeks. */
    static double[] simulate(Problem problem, Flaw... flaws) {
        return ((FlawedBody) Retroflux.model(problem)).readingsWith(List.of(flaws), () -> {});
    }

    public static Readings readings(Problem problem, double[] values) {
        Readings blank = problem.readings();
        return new Readings(blank.sensors(), blank.times(), values, blank.scans());
    }

    public static InverseProblem inverse(Problem problem, double[] values) {
        return Retroflux.inverseProblem(problem.withReadings(readings(problem, values)));
    }

    public static double[] noisy(double[] values, double noise, Random random) {
        return Samples.of(values, value -> value + noise * random.nextGaussian());
    }

    /** Solves with settings such as {@code count=2}. */
    public static Estimate solve(InverseMethod method, InverseProblem problem, String... settings) {
        assertEquals(List.of(), method.objections(problem));
        Options options = Options.of(method);
        for (String setting : settings) {
            options = options.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return method.solve(problem, options, Progress.NONE);
    }

    /** Checks that a run that is cancelled at its start or half way ends at once. */
    public static void assertCancels(InverseMethod method, InverseProblem problem) {
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        method.solve(problem, Options.of(method), never);
        for (long patience : new long[] {0, never.asked() / 2}) {
            assertThrows(
                    CancellationException.class,
                    () -> method.solve(problem, Options.of(method), new Cancelling(patience)));
        }
    }

    public static <D extends Dataset> D first(Estimate estimate, Class<D> kind) {
        return estimate.datasets().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    public static List<String> warnings(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::code).toList();
    }

    public static Object fact(Estimate estimate, String name) {
        return estimate.chosen().stream()
                .filter(fact -> fact.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The index of the found place that is nearest to a point. */
    private static int nearest(Positions found, double x, double y) {
        return IntStream.range(0, found.places().size())
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        Math.hypot(found.places().get(i, 0) - x, found.places().get(i, 1) - y)))
                .orElseThrow();
    }

    /** Its distance from the point. */
    static double miss(Positions found, double x, double y) {
        int nearest = nearest(found, x, y);
        return Math.hypot(found.places().get(nearest, 0) - x, found.places().get(nearest, 1) - y);
    }

    /** One of its properties. */
    static double property(Positions found, Measure measure, double x, double y) {
        return found.property(measure).orElseThrow().estimate()[nearest(found, x, y)];
    }
}
