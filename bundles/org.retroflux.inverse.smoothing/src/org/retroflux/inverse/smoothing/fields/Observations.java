package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.model.Sensor;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/**
 * The readings that count, each weighted by a first idea of its noise. They fall into groups, and the true noise of a
 * group is that idea times one factor. Immutable.
 */
public final class Observations {
    /** Where the readings cannot show their noise, it is first taken as this share of their range. */
    private static final double ASSUMED = 0.003;

    /** Fewer readings of a sensor do not show its noise. */
    private static final int TELLING = 12;

    private final Readings readings;
    private final double[] measured;
    private final double[] first;
    private final int[] counted;
    private final List<Group> groups = new ArrayList<>();

    /**
     * Readings whose noise is in doubt together.
     *
     * @param from the index of the first among those that count, as {@code to} is that of the one after the last
     * @param doubt how far the logarithm of the factor may well be from 0; 0 if the case states the noise
     * @param least the smallest factor that can be believed
     */
    record Group(int[] sensors, int from, int to, double doubt, double least) {}

    private record Kind(String name, double doubt) {}

    Observations(Readings readings) {
        this.readings = readings;
        measured = readings.toFit();
        first = new double[readings.sensors().size()];
        Map<Kind, List<Integer>> kinds = new LinkedHashMap<>();
        for (int s = 0; s < first.length; s++) {
            long count = indices(s).count();
            String name = readings.scanOf(s).map(this::standIn).orElse("") + "/"
                    + readings.measure(s).id();
            if (count > 0) {
                Kind kind = readings.sensors().get(s).getNoise() != null
                        ? new Kind("", 0)
                        : new Kind(name, count >= TELLING ? 0.5 : 2);
                kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(s);
            }
        }
        kinds.forEach((kind, sensors) ->
                add(sensors.stream().mapToInt(Integer::intValue).toArray(), kind.doubt()));
        counted = groups.stream()
                .flatMapToInt(group -> Arrays.stream(group.sensors()).flatMap(this::indices))
                .toArray();
    }

    /** A scan of a few points cannot show a noise of its own, and shares that of the largest of its kind. */
    private String standIn(ScanSpan scan) {
        return scan.count() >= TELLING
                ? scan.name()
                : readings.scans().stream()
                        .filter(other -> readings.measure(other.first()).equals(readings.measure(scan.first())))
                        .max(Comparator.comparingInt(ScanSpan::count))
                        .orElseThrow()
                        .name();
    }

    private IntStream indices(int sensor) {
        int times = readings.times().length;
        return IntStream.range(sensor * times, (sensor + 1) * times).filter(i -> Double.isFinite(measured[i]));
    }

    private void add(int[] sensors, double doubt) {
        double[] values = Arrays.stream(sensors)
                .flatMap(this::indices)
                .mapToDouble(i -> measured[i])
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
        double size = Math.max(span.getMax() - span.getMin(), 0.01 * Math.abs(span.getAverage()));
        double[] own = Arrays.stream(sensors)
                .mapToDouble(s -> Noise.fromDifferences(readings.ofSensor(s, measured)))
                .toArray();
        boolean shown = doubt < 1;
        double common = shown ? Arrays.stream(own).sorted().toArray()[own.length / 2] : ASSUMED * (size > 0 ? size : 1);
        for (int i = 0; i < sensors.length; i++) {
            // Sensors of one kind are alike, unless one differs by more than so few readings would by chance.
            boolean differs = shown
                    && Math.abs(Math.log(own[i] / common))
                            > 4 / Math.sqrt(indices(sensors[i]).count());
            first[sensors[i]] = Objects.requireNonNullElse(
                    readings.sensors().get(sensors[i]).getNoise(), differs ? own[i] : common);
        }
        int from = groups.isEmpty() ? 0 : groups.getLast().to();
        groups.add(
                new Group(sensors, from, from + values.length, doubt, doubt == 0 ? 1 : shown ? 0.2 : 1e-6 / ASSUMED));
    }

    List<Group> groups() {
        return groups;
    }

    public int size() {
        return counted.length;
    }

    /** Whether an adjoint for each reading, which runs one load case, costs less than so many tangents, which run all. */
    public boolean favoursAdjoints(int tangents) {
        long loadCases = first.length
                / readings.sensors().stream().map(Sensor::getName).distinct().count();
        return size() < tangents * loadCases;
    }

    /** The values that count among some that are laid out like the readings, weighted. */
    public double[] weighted(double[] all) {
        double[] some = new double[size()];
        Arrays.setAll(some, i -> all[counted[i]] / first[counted[i] / readings.times().length]);
        return some;
    }

    /** The transpose of {@link #weighted}. */
    public double[] scattered(double[] some) {
        double[] all = new double[measured.length];
        for (int i = 0; i < some.length; i++) {
            all[counted[i]] = some[i] / first[counted[i] / readings.times().length];
        }
        return all;
    }

    /** Predicted less measured, weighted. */
    public double[] misses(Solution solution) {
        return weighted(Vectors.plus(solution.readings(), -1, measured));
    }

    /** Weighted values in units of the true noise, given each group's factor. */
    public double[] whitened(double[] weighted, double[] factors) {
        double[] white = weighted.clone();
        for (int g = 0; g < factors.length; g++) {
            for (int i = groups.get(g).from(); i < groups.get(g).to(); i++) {
                white[i] /= factors[g];
            }
        }
        return white;
    }

    /** The noise of each sensor in the unit of its readings; NaN for one that does not count. */
    public double[] noise(double[] factors) {
        double[] noise = new double[first.length];
        Arrays.fill(noise, Double.NaN);
        for (int g = 0; g < factors.length; g++) {
            for (int sensor : groups.get(g).sensors()) {
                noise[sensor] = factors[g] * first[sensor];
            }
        }
        return noise;
    }
}
