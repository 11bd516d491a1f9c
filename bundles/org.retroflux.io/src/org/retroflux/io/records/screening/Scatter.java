package org.retroflux.io.records.screening;

import org.retroflux.io.records.support.Doubles;

/** Measures of a series' scatter that a few wild readings do not sway. */
final class Scatter {
    /** The median distance of Gaussian noise from the line through its neighbours, 0.6745 √1.5 σ. */
    private static final double MEDIAN_OFF_LINE = 0.826;

    private static final int MOST_PROBES = 1000;

    private Scatter() {}

    /** The standard deviation of the noise among the readings from {@code from} to before {@code to}. */
    static double noise(Series series, int from, int to) {
        Doubles distances = new Doubles();
        int end = Math.min(to, series.size()) - 1;
        int stride = 1 + (end - from) / MOST_PROBES;
        for (int i = Math.max(from, 0) + 1; i < end; i += Math.max(1, stride)) {
            distances.add(Math.abs(series.offLine(i, i - 1, i + 1)));
        }
        return distances.median() / MEDIAN_OFF_LINE;
    }

    /** The smallest step that the readings take, or change of step: no less than the logger's resolution. */
    static double resolution(Series series, int from, int to) {
        double[] values = series.values();
        double smallest = Double.POSITIVE_INFINITY;
        double previous = 0;
        for (int i = from + 1; i < to; i++) {
            double step = Math.abs(values[i] - values[i - 1]);
            double change = Math.abs(step - previous);
            if (step > 0 && step < smallest) {
                smallest = step;
            }
            if (change < smallest && change > 1e-9 * (Math.abs(values[i]) + step)) {
                smallest = change;
            }
            previous = step;
        }
        return smallest;
    }

    /** The width of the band that holds all but the outermost twentieth on either side. */
    static double spread(Series series) {
        Doubles probes = new Doubles();
        for (int i = 0; i < series.size(); i += 1 + series.size() / MOST_PROBES) {
            probes.add(series.values()[i]);
        }
        return probes.quantile(0.95) - probes.quantile(0.05);
    }

    /** Whether the steps go up, down and up again, or the reverse, more than twice: no signal without noise does. */
    static boolean wavers(Series series) {
        double[] values = series.values();
        int count = 0;
        for (int i = 3; i < values.length && count < 3; i++) {
            double middle = values[i - 1] - values[i - 2];
            count += (values[i] - values[i - 1]) * middle < 0 && (values[i - 2] - values[i - 3]) * middle < 0 ? 1 : 0;
        }
        return count == 3;
    }

    /**
     * Whether the given readings have noise of about their resolution or more, however steep the signal. The third
     * differences of noise mostly alternate in sign, and rounding alone never takes one beyond four steps.
     */
    static boolean flickers(Series series, int from, int to) {
        double[] v = series.values();
        double floor = 4.5 * resolution(series, from, to);
        int count = 0;
        double earlier = 0;
        double middle = 0;
        for (int i = from + 3; i < to; i++) {
            double later = v[i] - 3 * v[i - 1] + 3 * v[i - 2] - v[i - 3];
            count += Math.abs(middle) > floor && earlier * middle < 0 && middle * later < 0 ? 1 : 0;
            earlier = middle;
            middle = later;
        }
        return count >= 4 && count > 0.2 * (to - from);
    }
}
