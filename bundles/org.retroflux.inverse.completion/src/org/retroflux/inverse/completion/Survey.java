package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MeasuredProfile;

/** The readings on the accessible faces as functions of place, and their noise. Immutable. */
final class Survey {
    /** A face with fewer readings borrows those of the others, since its own would not show their smoothness. */
    private static final int OWN_PROFILE = 12;
    /** No noise is taken as less than this share of the span of the readings, about the error of quadratic elements. */
    private static final double LEAST_NOISE = 1e-4;
    /** The same for linear elements. */
    private static final double LEAST_LINEAR_NOISE = 1e-3;

    private final Experiment experiment;
    private final List<Integer> used;
    private final double[] readings;
    private final Map<Face, List<Integer>> sources;
    private final Map<List<Integer>, MeasuredProfile> profiles = new HashMap<>();
    private final double[] noise;

    /** What is done with the noise of the readings before a method gets them. */
    enum Smoothing {
        LIKELIHOOD,
        NONE
    }

    Survey(Experiment experiment, Smoothing smoothing) {
        this.experiment = experiment;
        Coverage coverage = experiment.coverage();
        used = coverage.used();
        readings = experiment.problem().readings().toFit();
        sources = new LinkedHashMap<>();
        coverage.sensors()
                .forEach((face, own) ->
                        sources.put(face, own.size() >= OWN_PROFILE ? own : coverage.used(face.component())));
        for (List<Integer> some : Set.copyOf(sources.values())) {
            MeasuredProfile smooth = MeasuredProfile.of(
                    some.stream().map(coverage::point).toArray(double[][]::new), of(some), stated(some));
            profiles.put(
                    some, smoothing == Smoothing.NONE ? smooth.unsmoothed(of(some), coverage.spacing(some)) : smooth);
        }
        double[] pooled = IntStream.range(0, experiment.body().components())
                .mapToDouble(this::pooledNoise)
                .toArray();
        noise = new double[readings.length];
        Arrays.setAll(noise, s -> {
            int component = experiment.body().probes().get(s).component();
            return stated(List.of(s)).orElse(component < 0 ? Double.NaN : pooled[component]);
        });
    }

    private Survey(Survey other, double[] readings) {
        this.readings = readings;
        experiment = other.experiment;
        used = other.used;
        sources = other.sources;
        noise = other.noise;
        other.profiles.forEach((some, profile) -> profiles.put(some, profile.with(of(some))));
    }

    private double[] of(List<Integer> some) {
        return some.stream().mapToDouble(s -> readings[s]).toArray();
    }

    private OptionalDouble stated(List<Integer> some) {
        List<Double> stated = some.stream()
                .map(s -> experiment.problem().readings().sensors().get(s).getNoise())
                .toList();
        return stated.contains(null)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(
                        stated.stream().mapToDouble(value -> value * value).sum() / stated.size()));
    }

    private double pooledNoise(int component) {
        double squares = 0;
        double count = 0;
        for (Map.Entry<Face, List<Integer>> source : sources.entrySet()) {
            if (source.getKey().component() == component) {
                int own = experiment.coverage().sensors().get(source.getKey()).size();
                squares += own * Math.pow(profiles.get(source.getValue()).noise(), 2);
                count += own;
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(of(used)).summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double share = experiment.body().mesh().order() == 1 ? LEAST_LINEAR_NOISE : LEAST_NOISE;
        double least = Math.max(share * (range.getMax() - range.getMin()), size == 0 ? 1e-12 : 1e-7 * size);
        return Math.max(Math.sqrt(squares / count), least);
    }

    Experiment experiment() {
        return experiment;
    }

    /** The survey that would be made if the sensors read these values, but for new noise. */
    Survey redrawn(double[] exact, Random random) {
        double[] drawn = exact.clone();
        used.forEach(s -> drawn[s] += noise[s] * random.nextGaussian());
        return new Survey(this, drawn);
    }

    /** The survey of other readings of the same sensors, smoothed alike. */
    Survey with(double[] others) {
        return new Survey(this, others);
    }

    /** The state at x, y and z on a measured face. */
    double at(Face face, double[] point) {
        return profiles.get(sources.get(face)).at(point);
    }

    /** The mean reading of a component; 0 if it has none. */
    double mean(int component) {
        return Arrays.stream(of(experiment.coverage().used(component)))
                .average()
                .orElse(0);
    }

    /** A state with the held values of the faces, and with the measured ones at these entries. */
    double[] values(int[] entries) {
        LinearBody body = experiment.body();
        double[] values = body.heldValues();
        for (Face face : sources.keySet()) {
            for (int node : face.nodes()) {
                if (Arrays.binarySearch(entries, body.index(face.component(), node)) >= 0) {
                    values[body.index(face.component(), node)] =
                            at(face, body.mesh().point(node));
                }
            }
        }
        return values;
    }

    /** The standard deviation of every sensor, as stated or found; NaN where there is neither. */
    double[] noise() {
        return noise;
    }

    /** The number of readings that count. */
    int count() {
        return used.size();
    }

    /** Their noise, as a root mean square. */
    double meanNoise() {
        return Math.sqrt(used.stream().mapToDouble(s -> noise[s] * noise[s]).sum() / count());
    }

    /** χ²: the sum of the squared misses of these predictions, each in units of its noise. */
    double misfit(double[] predicted) {
        return used.stream()
                .mapToDouble(s -> Math.pow((predicted[s] - readings[s]) / noise[s], 2))
                .sum();
    }

    /**
     * The readings of the forward model for parameters; empty if they are beyond its bounds or have no solution. Where
     * nothing sets the level of the state, the readings do.
     */
    Optional<double[]> predicted(double[] parameters, Progress progress) {
        progress.checkCancelled();
        ForwardModel model = experiment.problem().model();
        if (!model.blocks().stream()
                .allMatch(block -> Arrays.stream(parameters, block.offset(), block.offset() + block.size())
                        .allMatch(value -> block.unknown().clamp(value) == value))) {
            return Optional.empty();
        }
        try {
            double[] found = model.solve(parameters, progress).readings();
            boolean floats = experiment.body().faces().stream()
                    .noneMatch(face -> face.isHeld() || face.transfer().isStated());
            double level = floats
                    ? used.stream()
                            .mapToDouble(s -> readings[s] - found[s])
                            .average()
                            .orElseThrow()
                    : 0;
            return Optional.of(IntStream.range(0, found.length)
                    .mapToDouble(
                            s -> found[s] + (experiment.body().probes().get(s).component() == 0 ? level : 0))
                    .toArray());
        } catch (SolverException e) {
            return Optional.empty();
        }
    }
}
