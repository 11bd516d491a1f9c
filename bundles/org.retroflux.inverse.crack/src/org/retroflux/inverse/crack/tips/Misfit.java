package org.retroflux.inverse.crack.tips;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Rim;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.model.Observable;
import org.retroflux.numerics.optimise.Vectors;

/**
 * How trial cracks miss the readings of all load cases. Unless every sensor states its noise, a miss counts in units of
 * the least noise of its kind, and the scale is found from what is left.
 */
final class Misfit {
    /** What a crack must take off the deviance. Noise alone gives four free numbers that much once in 20 000 times. */
    static final double EVIDENCE = 25;

    private final List<CrackedBody.Conducting> bodies;
    private final double[] measured;
    private final double[] units;
    private final int[] used;
    private final boolean isStated;

    Misfit(Readings readings, List<Experiment> experiments) {
        bodies = experiments.stream()
                .map(experiment -> (CrackedBody.Conducting) experiment.body())
                .toList();
        measured = readings.toFit();
        used = IntStream.range(0, measured.length)
                .filter(s -> !Double.isNaN(measured[s]))
                .toArray();
        isStated = Arrays.stream(used).allMatch(s -> readings.sensors().get(s).getNoise() != null);
        Map<Observable, Double> least = new HashMap<>();
        units = readings.sensors().stream()
                .mapToDouble(sensor -> Math.max(
                        isStated ? Objects.requireNonNullElse(sensor.getNoise(), 0.0) : 0,
                        least.computeIfAbsent(sensor.getMeasures(), kind -> Experiment.leastNoise(experiments, kind))))
                .toArray();
    }

    Rim rim() {
        return bodies.getFirst().rim();
    }

    boolean admits(List<Segment> cracks) {
        return bodies.stream().allMatch(body -> body.admits(cracks));
    }

    double[] predicted(List<Segment> cracks) {
        return bodies.stream()
                .flatMapToDouble(body -> Arrays.stream(body.readings(cracks)))
                .toArray();
    }

    double[] misses(List<Segment> cracks) {
        double[] predicted = predicted(cracks);
        return Arrays.stream(used)
                .mapToDouble(s -> (predicted[s] - measured[s]) / units[s])
                .toArray();
    }

    double squares(List<Segment> cracks) {
        double[] misses = misses(cracks);
        return Vectors.dot(misses, misses);
    }

    /** The number of readings, less the levels that are taken from them. */
    int count() {
        return used.length
                - (int) bodies.stream().filter(CrackedBody.Conducting::floats).count();
    }

    /** The variance of a miss, where so many are spare and leave this sum of squares. */
    double variance(double squares, int spare) {
        return isStated ? 1 : Math.max(squares / spare, 1);
    }

    /** −2 log of the likelihood, but for a constant. */
    double deviance(double squares, int spare) {
        double variance = variance(squares, spare);
        return squares / variance + spare * Math.log(variance);
    }

    /** The noise of each sensor for that variance. */
    double[] noise(double variance) {
        return Arrays.stream(units).map(unit -> unit * Math.sqrt(variance)).toArray();
    }
}
