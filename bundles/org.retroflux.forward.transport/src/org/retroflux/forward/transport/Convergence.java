package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Readings;
import org.retroflux.model.Observable;
import org.retroflux.model.quantity.Numbers;

/** Halves the time step and the cells, each as long as that changes the readings by more than a tolerance. */
final class Convergence {
    /** No river is known well enough for a smaller error than this share of the highest reading. */
    private static final double LEAST_SHARE = 1e-4;

    /** The entries of the state times the steps of a run that takes a few seconds. */
    private static final double MOST_EFFORT = 8e6;

    private Convergence() {}

    static TransportSolution refine(TransportSolution first, double tolerance, Progress progress) {
        double peak = Arrays.stream(first.readings()).map(Math::abs).max().orElse(0);
        if (peak == 0) {
            return first;
        }
        double allowed = Math.max(tolerance / peak, LEAST_SHARE);
        // What is worst goes first, so that the limit of effort leaves the errors of all directions alike.
        Map<Fineness.Direction, Double> errors = new EnumMap<>(Fineness.Direction.class);
        Map<Fineness.Direction, TransportSolution> tried = new EnumMap<>(Fineness.Direction.class);
        TransportSolution best = first;
        List<Fineness.Direction> open = first.model().river().refinable();
        while (true) {
            for (Fineness.Direction direction : open) {
                if (isAffordable(best, direction)) {
                    tried.put(direction, halved(best, direction, progress));
                    errors.put(direction, change(best, tried.get(direction)));
                } else {
                    // The error of what was just halved falls at least as the square of the size.
                    errors.computeIfPresent(direction, (key, before) -> before / 4);
                }
            }
            Optional<Fineness.Direction> worst = errors.keySet().stream()
                    .filter(direction -> errors.get(direction) > allowed)
                    .max(Comparator.comparingDouble(errors::get));
            if (worst.isEmpty()) {
                return best;
            }
            Fineness.Direction direction = worst.orElseThrow();
            if (!isAffordable(best, direction)) {
                return best.warning(coarse(errors.get(direction)));
            }
            best = tried.containsKey(direction) ? tried.get(direction) : halved(best, direction, progress);
            tried.clear();
            open = List.of(direction);
        }
    }

    private static boolean isAffordable(TransportSolution run, Fineness.Direction direction) {
        double effort = (double) run.model().grid().size() * run.model().clock().steps();
        return effort * (direction == Fineness.Direction.BOTH ? 4 : 2) <= MOST_EFFORT;
    }

    private static TransportSolution halved(TransportSolution run, Fineness.Direction direction, Progress progress) {
        return new TransportSolution(run.model().halved(direction, run.parameters()), run.parameters(), progress);
    }

    /** The largest change as a share of the highest reading of its kind, since fluxes have a unit of their own. */
    private static double change(TransportSolution coarse, TransportSolution fine) {
        Readings layout = coarse.model().river().problem().readings();
        double[] peaks = new double[2];
        double[] changes = new double[2];
        for (int i = 0; i < fine.readings().length; i++) {
            int kind = layout.sensors().get(i / layout.times().length).getMeasures() == Observable.FLUX ? 1 : 0;
            peaks[kind] = Math.max(peaks[kind], Math.abs(fine.readings()[i]));
            changes[kind] = Math.max(changes[kind], Math.abs(fine.readings()[i] - coarse.readings()[i]));
        }
        return IntStream.range(0, 2)
                .filter(kind -> peaks[kind] > 0)
                .mapToDouble(kind -> changes[kind] / peaks[kind])
                .max()
                .orElse(0);
    }

    private static Warning coarse(double share) {
        return new Warning(
                "resolution-limit",
                "The mesh and the time steps leave an error of about " + Numbers.format(100 * share, 2)
                        + " % of the highest reading, and finer ones would take too long. The error is largest at a "
                        + "sensor close to a discharge, and where the dispersion is weak. Shorten the reach or the "
                        + "study, or state refinements.");
    }
}
