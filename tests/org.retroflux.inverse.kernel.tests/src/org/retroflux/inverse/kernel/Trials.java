package org.retroflux.inverse.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Samples;

/** What the tests of this family share. */
public final class Trials {
    private Trials() {}

    public static InverseProblem problem(CaseFile file) {
        return Retroflux.inverseProblem(Retroflux.read(file));
    }

    /** Options from words like {@code rule=gcv penalty=size}. */
    public static Options options(InverseMethod method, String settings) {
        Options options = Options.of(method);
        for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
            options = options.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return options;
    }

    public static Estimate solve(InverseMethod method, InverseProblem problem, String settings) {
        assertEquals(List.of(), method.objections(problem));
        return method.solve(problem, options(method, settings), Progress.NONE);
    }

    /** The first dataset with this id. */
    public static Dataset dataset(Estimate estimate, String id) {
        return estimate.datasets().stream()
                .filter(dataset -> dataset.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static double chosen(Estimate estimate, String name) {
        return estimate.chosen().stream()
                .filter(fact -> fact.name().equals(name))
                .mapToDouble(fact -> ((Number) fact.value()).doubleValue())
                .findFirst()
                .orElseThrow();
    }

    public static double[] noisy(double[] values, double deviation, Random random) {
        return Samples.of(values, value -> value + deviation * random.nextGaussian());
    }

    /** One result for each of so many draws of the noise, ascending. */
    public static double[] draws(int count, ToDoubleFunction<Random> trial) {
        Random random = new Random(5);
        return IntStream.range(0, count)
                .mapToDouble(i -> trial.applyAsDouble(random))
                .sorted()
                .toArray();
    }

    public static double median(int count, ToDoubleFunction<Random> trial) {
        return draws(count, trial)[count / 2];
    }

    /** ‖found − truth‖ / ‖truth‖, over as many values as the truth has. */
    public static double relativeError(double[] truth, double[] found) {
        return Samples.rmsDistance(truth, Arrays.copyOf(found, truth.length))
                / Samples.rmsDistance(truth, new double[truth.length]);
    }

    public static void assertAtMost(double limit, double value) {
        assertTrue(value <= limit, value + " is above " + limit);
    }

    public static void assertObjects(InverseMethod method, InverseProblem problem, String words) {
        List<String> objections = method.objections(problem);
        assertTrue(objections.toString().contains(words), objections.toString());
    }
}
