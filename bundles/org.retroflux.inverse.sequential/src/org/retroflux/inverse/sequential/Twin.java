package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Vectors;

/**
 * A synthetic twin of the job, on which a truncation's error can be measured. Its truth is a pilot estimate, its body is
 * the step responses about that estimate, and its readings are evenly spaced and have the real ones' noise.
 */
final class Twin {
    /** Of a longer record the twin takes so many steps about the largest change, since its cost grows as their square. */
    private static final int MOST_STEPS = 1000;

    /** Noise is drawn again until the error is a mean over about so many steps. */
    private static final int SAMPLES = 300;

    /** The pulse responses of a window have at most so many entries. */
    private static final int MOST_ENTRIES = 100_000;

    /** Windows of up to so many times the pilot's length are tried. */
    private static final int LONGEST = 4;

    private static final double PROBE = 1e-3;

    /** A sweep whose misfit is so many times another's is unstable. */
    private static final double WORSE_FIT = 3;

    private final Setup setup;
    private final int sensors;
    private final int steps;
    private final int pilotSteps;
    private final double pilotMisfit;
    private final double[][] truth;
    private final double[][] responses;
    private final double[][] pulses;
    private final double[] weights;
    private final List<double[]> records = new ArrayList<>();

    Twin(Sweep pilot, Progress progress) {
        setup = pilot.setup();
        Targets targets = setup.targets();
        sensors = targets.sensors();
        steps = Math.min(targets.readTimes(), MOST_STEPS);
        pilotSteps = pilot.rule().futureSteps();
        pilotMisfit = pilot.misfit();
        double[][] found = pilot.steps();
        int first = liveliest(found[0]);
        truth = new double[found.length][steps];
        responses = new double[found.length][];
        pulses = new double[found.length][steps * sensors];
        double[] base = run(found, first, 0, 0, progress);
        double[] exact = new double[steps * sensors];
        for (int i = 0; i < found.length; i++) {
            int parameter = i;
            Arrays.setAll(
                    truth[i],
                    n -> found[parameter][targets.readTime(first + n) - 1]
                            - setup.basis().get(parameter).rest());
            double probe = PROBE * Arrays.stream(found[i]).map(Math::abs).reduce(1, Math::max);
            responses[i] = Arrays.stream(Vectors.plus(run(found, first, i, probe, progress), -1, base))
                    .map(change -> change / probe)
                    .toArray();
            Arrays.setAll(
                    pulses[i],
                    row -> responses[parameter][row] - (row < sensors ? 0 : responses[parameter][row - sensors]));
            for (int n = 0; n < steps; n++) {
                subtract(exact, i, n, -truth[i][n]);
            }
        }
        weights = weights();
        Random random = new Random(1);
        for (int draw = 0; draw * steps < SAMPLES; draw++) {
            records.add(Arrays.stream(exact)
                    .map(value -> value + random.nextGaussian())
                    .toArray());
        }
    }

    /** The first of the steps to take. */
    private int liveliest(double[] found) {
        Targets targets = setup.targets();
        IntToDoubleFunction change = n ->
                Math.abs(found[targets.readTime(n) - 1] - found[targets.readTime(Math.max(n - pilotSteps, 0)) - 1]);
        int middle = IntStream.range(0, targets.readTimes())
                .reduce(0, (best, n) -> change.applyAsDouble(n) > change.applyAsDouble(best) ? n : best);
        return Math.clamp(middle - steps / 2, 0, targets.readTimes() - steps);
    }

    /** The predictions for the pilot's values, with one of them raised from the first step on. */
    private double[] run(double[][] found, int first, int parameter, double probe, Progress progress) {
        Targets targets = setup.targets();
        Track track = new Track(setup);
        double[] predictions = new double[steps * sensors];
        for (int n = 0; n < first + steps; n++) {
            progress.checkCancelled();
            int end = targets.readTime(n);
            double[] values =
                    Arrays.stream(found).mapToDouble(series -> series[end - 1]).toArray();
            values[parameter] += n < first ? 0 : probe;
            track.hold(values, end);
            for (int sensor = 0; n >= first && sensor < sensors; sensor++) {
                predictions[(n - first) * sensors + sensor] =
                        targets.inDeviations(sensor, track.state().reading(sensor));
            }
        }
        return predictions;
    }

    /** The error of a value counts against the size of its unknown. */
    private double[] weights() {
        Basis basis = setup.basis();
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> IntStream.range(0, truth.length)
                        .filter(other ->
                                basis.get(other).block() == basis.get(i).block())
                        .mapToDouble(other -> WindowFit.squares(truth[other]))
                        .sum())
                .map(squares -> squares > 0 ? 1 / squares : 0)
                .toArray();
    }

    private void subtract(double[] readings, int parameter, int step, double value) {
        for (int row = step * sensors; row < readings.length; row++) {
            readings[row] -= value * pulses[parameter][row - step * sensors];
        }
    }

    /**
     * The truncation with the least error among those with what is stated, unless it fails on the real readings, as it
     * can where the body's response changes. Then the best of another window length follows.
     */
    Truncation best(Optional<Integer> futureSteps, Optional<Integer> rank, Progress progress) {
        List<Truncation> candidates = candidates(futureSteps, rank, progress);
        Truncation closest = candidates.getFirst();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0;
                candidates.size() > 1 && i < candidates.size() && least > WORSE_FIT * Math.max(pilotMisfit, 1);
                i++) {
            double misfit = misfit(candidates.get(i), progress);
            if (misfit < least / WORSE_FIT) {
                least = misfit;
                closest = candidates.get(i);
            }
        }
        return closest;
    }

    private double misfit(Truncation rule, Progress progress) {
        try {
            return new Sweep(setup, rule, progress).misfit();
        } catch (SolverException diverged) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The best rank for each length of window, by rising error. */
    private List<Truncation> candidates(Optional<Integer> futureSteps, Optional<Integer> rank, Progress progress) {
        BitSet inUse = new BitSet();
        setup.targets().inUse().forEach(inUse::set);
        int[] lengths = futureSteps
                .map(stated -> new int[] {stated})
                .orElseGet(() -> Arrays.stream(Ladder.RUNGS)
                        .filter(length -> length == 1
                                || length <= Math.min(LONGEST * pilotSteps, steps / 2)
                                        && (long) length * length * sensors * truth.length <= MOST_ENTRIES)
                        .toArray());
        Map<Truncation, Double> errors = new LinkedHashMap<>();
        for (int length :
                Arrays.stream(lengths).filter(length -> length <= steps).toArray()) {
            BitSet rows = new BitSet();
            IntStream.range(0, length * sensors)
                    .filter(row -> inUse.get(row % sensors))
                    .forEach(rows::set);
            Pulses window = new Pulses(
                    setup.basis(),
                    responses,
                    IntStream.rangeClosed(1, length).asDoubleStream().toArray(),
                    rows,
                    sensors);
            for (int kept : rank.map(stated -> new int[] {stated}).orElseGet(() -> ranks(window.rank()))) {
                progress.checkCancelled();
                double[][] gain = window.gain(kept);
                double error = records.stream()
                        .mapToDouble(readings -> error(gain, length, readings.clone()))
                        .sum();
                errors.put(new Truncation(length, kept), error);
            }
        }
        Map<Integer, Truncation> byLength = new LinkedHashMap<>();
        errors.keySet().stream()
                .sorted(Comparator.comparing(errors::get))
                .forEach(rule -> byLength.putIfAbsent(rule.futureSteps(), rule));
        return byLength.isEmpty()
                ? List.of(new Truncation(lengths[lengths.length - 1], rank.orElse(truth.length)))
                : List.copyOf(byLength.values());
    }

    /** Up to four for each value; every one at first, and then a tenth more each time. */
    private int[] ranks(int most) {
        return IntStream.iterate(1, kept -> kept <= Math.min(most, 4 * truth.length), kept -> kept + 1 + kept / 10)
                .toArray();
    }

    /** The weighted sum of the squared errors of a sweep. The readings become its residuals. */
    private double error(double[][] gain, int length, double[] readings) {
        double[] values = new double[truth.length];
        double sum = 0;
        for (int n = 0; n < steps && sum < Double.POSITIVE_INFINITY; n++) {
            if (n + length <= steps) {
                double[] window = Arrays.copyOfRange(readings, n * sensors, (n + length) * sensors);
                Arrays.setAll(values, i -> Vectors.dot(gain[i], window));
            }
            for (int i = 0; i < values.length; i++) {
                subtract(readings, i, n, values[i]);
                sum += weights[i] * Math.pow(values[i] - truth[i][n], 2);
            }
        }
        return sum;
    }
}
