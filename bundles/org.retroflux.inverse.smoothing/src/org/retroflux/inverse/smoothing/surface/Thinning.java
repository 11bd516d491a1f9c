package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Points;
import org.retroflux.model.query.Bodies;

/** A transient with more sensors than the smoother's state can hold: some are fitted, and the rest check the result. */
final class Thinning {
    /** The reduced state grows with the sensors, and the work with its cube. */
    private static final int MAX_SENSORS = 64;

    private final InverseProblem whole;
    private final int[] kept;

    /** Keeps one sensor after the other, each as far as can be from those before. */
    Thinning(InverseProblem whole) {
        this.whole = whole;
        Readings readings = whole.readings();
        double[] toFit = readings.toFit();
        Points places = new Points(
                3,
                readings.sensors().stream()
                        .map(Bodies::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double[] room = new double[places.size()];
        Arrays.setAll(
                room,
                s -> Arrays.stream(readings.ofSensor(s, toFit)).anyMatch(Double::isFinite) ? Double.MAX_VALUE : -1);
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < MAX_SENSORS && Arrays.stream(room).anyMatch(distance -> distance >= 0)) {
            int next = IntStream.range(0, room.length)
                    .boxed()
                    .max(Comparator.comparingDouble(s -> room[s]))
                    .orElseThrow();
            chosen.add(next);
            Arrays.setAll(room, s -> s == next ? -1 : Math.min(room[s], places.distance(s, next)));
        }
        kept = chosen.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    static boolean isNeeded(Readings readings) {
        return readings.times().length > 1 && readings.sensors().size() > MAX_SENSORS;
    }

    InverseProblem problem() {
        return whole.withSensors(kept);
    }

    /** An estimate from the kept sensors, as one of the whole problem. */
    Estimate restored(Estimate thin, double[] parameters, double tolerance, Progress progress) {
        Readings readings = whole.readings();
        int times = readings.times().length;
        double[] fitted = new double[readings.values().length];
        Arrays.fill(fitted, Double.NaN);
        if (thin.stop() != StopReason.CANCELLED) {
            fitted = whole.model()
                    .solve(parameters, progress)
                    .refined(tolerance, progress)
                    .readings()
                    .clone();
        }
        double[] noise = new double[readings.sensors().size()];
        Arrays.fill(noise, Arrays.stream(thin.noise()).average().orElseThrow());
        for (int i = 0; i < kept.length; i++) {
            noise[kept[i]] = thin.noise()[i];
            System.arraycopy(thin.fitted(), i * times, fitted, kept[i] * times, times);
        }
        Warning thinned = new Warning(
                "sensors-thinned",
                "Only " + kept.length + " of the " + noise.length + " sensors were fitted, spread evenly; the others "
                        + "check the result. All pixels of a camera count where the flux on a plain plate is unknown.");
        return new Estimate(
                thin.datasets(),
                fitted,
                noise,
                thin.chosen(),
                thin.diagnostics(),
                thin.stop(),
                Stream.concat(Stream.of(thinned), thin.warnings().stream()).toList());
    }
}
