package org.retroflux.inverse.smoothing.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.statistics.Noise;

/** The noise of each sensor as its own readings show it, before any model is fitted. */
final class Scatter {
    /** In K, where a search starts if the readings are too few to show their noise. */
    private static final double ASSUMED = 0.1;
    /** The same for readings in another unit, as a share of their span. */
    private static final double ASSUMED_SHARE = 0.003;

    private final double[] first;
    private final boolean[] stated;
    private final boolean shown;

    Scatter(Readings readings) {
        int times = readings.times().length;
        double[] toFit = readings.toFit();
        first = new double[readings.sensors().size()];
        stated = new boolean[first.length];
        double[] own = IntStream.range(0, first.length)
                .mapToDouble(s -> Noise.fromDifferences(readings.ofSensor(s, toFit)))
                .toArray();
        double[] sorted = Arrays.stream(own).filter(Double::isFinite).sorted().toArray();
        shown = sorted.length > 0;
        double common = shown ? sorted[sorted.length / 2] : assumed(readings);
        for (int s = 0; s < first.length; s++) {
            Double given = readings.sensors().get(s).getNoise();
            stated[s] = given != null;
            // Sensors on one logger are alike, unless one differs by more than so few readings would by chance.
            boolean differs = Math.abs(Math.log(own[s] / common)) > 4 / Math.sqrt(times);
            boolean counts = Arrays.stream(readings.ofSensor(s, toFit)).anyMatch(Double::isFinite);
            first[s] = !counts ? Double.NaN : stated[s] ? given : differs ? own[s] : common;
        }
    }

    private static double assumed(Readings readings) {
        DoubleSummaryStatistics range =
                Arrays.stream(readings.toFit()).filter(Double::isFinite).summaryStatistics();
        boolean thermal = IntStream.range(0, readings.sensors().size())
                .anyMatch(s -> readings.measure(s).unit().equals("°C"));
        return thermal || !(range.getMax() > range.getMin())
                ? ASSUMED
                : ASSUMED_SHARE * (range.getMax() - range.getMin());
    }

    /** In K, with those that the case does not state multiplied by a factor; NaN for a sensor that does not count. */
    double[] times(double factor) {
        return IntStream.range(0, first.length)
                .mapToDouble(s -> stated[s] ? first[s] : factor * first[s])
                .toArray();
    }

    /** How far the logarithm of that factor may well be from 0. */
    double doubt() {
        return shown ? 0.3 : 2;
    }
}
