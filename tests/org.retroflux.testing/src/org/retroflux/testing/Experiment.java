package org.retroflux.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.Sensor;

/** A case whose study states the times, with readings that a test makes up for it. */
public record Experiment(Problem blank, Function<Problem, ForwardModel> modelling) {
    /** An accuracy that every model has, so that a test keeps the mesh and the steps that it states. */
    public static final String AS_STATED = "accuracy=1e9";

    public static Experiment of(String elements) {
        return new Experiment(Retroflux.readForSimulation(Cases.of(elements)), Retroflux::model);
    }

    /** The readings of a case without unknowns, on the mesh that it states. */
    public static double[] simulate(String elements) {
        return Cases.model(elements).solve(new double[0], Progress.NONE).readings();
    }

    /** Every so many of each sensor's readings, for as many times as this case has. */
    public double[] thinned(double[] dense, int every) {
        int times = times().length;
        return IntStream.range(0, blank.readings().values().length)
                .mapToDouble(i -> dense[i / times * ((times - 1) * every + 1) + i % times * every])
                .toArray();
    }

    public double[] times() {
        return blank.readings().times();
    }

    /** The readings of a closed form of a sensor and the time. */
    public double[] readings(ToDoubleBiFunction<Sensor, Double> form) {
        return blank.readings().sensors().stream()
                .flatMapToDouble(sensor -> Arrays.stream(times()).map(time -> form.applyAsDouble(sensor, time)))
                .toArray();
    }

    public InverseProblem with(double[] values) {
        Readings stated = blank.readings();
        return new InverseProblem(
                blank.withReadings(new Readings(stated.sensors(), stated.times(), values, stated.scans())), modelling);
    }

    /** The same experiment on a model that is built already. */
    public Experiment on(ForwardModel model) {
        return new Experiment(blank, problem -> model);
    }

    /** Runs a method on these readings, with settings such as {@code iterations=10}. */
    public Estimate solve(String id, double[] values, String... settings) {
        InverseMethod method = method(id);
        Options options = Options.of(method);
        for (String setting : settings) {
            options = options.with(setting.split("=")[0], setting.split("=")[1]);
        }
        InverseProblem problem = with(values);
        assertEquals(List.of(), method.objections(problem));
        return method.solve(problem, options, Progress.NONE);
    }

    public static InverseMethod method(String id) {
        return Retroflux.methods().stream()
                .filter(method -> method.info().id().equals(id))
                .findFirst()
                .orElseThrow()
                .solver();
    }

    /** The values with noise that is uniform from −amplitude to amplitude. */
    public static double[] shaken(double[] values, double amplitude, long seed) {
        return Samples.plus(
                values,
                amplitude,
                new SplittableRandom(seed).doubles(values.length, -1, 1).toArray());
    }

    /** The values with Gaussian noise. */
    public static double[] noisy(double[] values, double deviation, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Samples.of(values, value -> value + deviation * random.nextGaussian());
    }

    public static <D extends Dataset> D dataset(Estimate estimate, Class<D> kind, String subject, String id) {
        return estimate.datasets().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(found ->
                        found.subject().equals(subject) && found.measure().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static double fact(Estimate estimate, String name) {
        return estimate.chosen().stream()
                .filter(fact -> fact.name().equals(name))
                .mapToDouble(fact -> ((Number) fact.value()).doubleValue())
                .findFirst()
                .orElseThrow();
    }

    public static double relativeError(double[] estimate, double[] truth) {
        return Samples.rmsDistance(estimate, truth) / Samples.rmsDistance(new double[truth.length], truth);
    }

    public static double median(double... values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
