package org.retroflux.forward.melting;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.model.Observable;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.statistics.Noise;

/** Halves the cells and the time steps together until the readings settle. */
final class Refinement {
    private static final int FINEST = 8;

    /** No finer run is tried once it would have so many nodes times steps. */
    private static final double MOST_EFFORT = 1e6;

    /** No kind of reading is asked to be nearer than this share of its range, nor warned of below ten times that. */
    private static final double FINE_ENOUGH = 1e-4;

    private Refinement() {}

    static MeltingSolution of(MeltingSolution coarse, double tolerance, Progress progress) {
        double[] allowed = allowed(coarse, tolerance);
        MeltingSolution solution = coarse;
        double excess = 0;
        while (solution.model().mesh().fineness() < FINEST
                && 4.0
                                * solution.model().mesh().nodes()
                                * solution.model().grid().steps()
                        < MOST_EFFORT) {
            MovingMesh mesh = solution.model().mesh();
            MeltingSolution finer = new MeltingModel(
                            new MovingMesh(mesh.body(), 2 * mesh.fineness()),
                            solution.model().grid().divided(k -> 2),
                            List.of())
                    .solve(coarse.parameters(), progress);
            double[] before = solution.readings();
            double[] after = finer.readings();
            double change = IntStream.range(0, after.length)
                    .mapToDouble(i -> Math.abs(after[i] - before[i])
                            / allowed[i / mesh.body().times().length])
                    .max()
                    .orElse(0);
            // In second order the coarser run is off by 4/3 of the change, and the finer by 1/3.
            if (change <= 0.75) {
                return solution;
            }
            solution = finer;
            excess = change / 3;
            if (excess <= 1) {
                break;
            }
        }
        if (excess <= 10) {
            return solution;
        }
        Warning warning = new Warning(
                "resolution",
                "On the finest mesh that melting takes, a reading is still off by " + Numbers.format(excess, 2)
                        + " times what was aimed at. A load that jumps, or a front that is fast beside the sampling, is the likely cause.");
        return new MeltingModel(solution.model().mesh(), solution.model().grid(), List.of(warning))
                .solve(coarse.parameters(), progress);
    }

    /**
     * The error that each sensor may have. One tolerance cannot serve both temperatures and depths: with both, each
     * sensor goes by its own noise, or in a simulation by its range.
     */
    private static double[] allowed(MeltingSolution solution, double tolerance) {
        Problem problem = solution.model().mesh().body().problem();
        Readings readings = problem.readings();
        List<Sensor> sensors = readings.sensors();
        double[] predicted = solution.readings();
        Map<Observable, DoubleSummaryStatistics> ranges = new HashMap<>();
        for (int i = 0; i < predicted.length; i++) {
            ranges.computeIfAbsent(
                            sensors.get(i / readings.times().length).getMeasures(),
                            kind -> new DoubleSummaryStatistics())
                    .accept(predicted[i]);
        }
        return IntStream.range(0, sensors.size())
                .mapToDouble(s -> {
                    DoubleSummaryStatistics range = ranges.get(sensors.get(s).getMeasures());
                    double least = Math.max(FINE_ENOUGH * (range.getMax() - range.getMin()), 1e-9);
                    double noise = Objects.requireNonNullElseGet(
                            sensors.get(s).getNoise(),
                            () -> Noise.fromDifferences(readings.ofSensor(s, readings.values())));
                    return Math.max(
                            least,
                            ranges.size() == 1
                                    ? tolerance
                                    : problem.unknowns().isEmpty() || Double.isNaN(noise) ? 0 : noise / 2);
                })
                .toArray();
    }
}
