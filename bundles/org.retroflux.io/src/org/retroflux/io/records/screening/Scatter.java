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
    static double resolution(Series series) {
        double[] values = series.values();
        double smallest = Double.POSITIVE_INFINITY;
        double previous = 0;
        for (int i = 1; i < values.length; i++) {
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

    /** The share of the given readings at which the steps go up, down and up again or the reverse, as noise does. */
    static double zigzag(Series series, int from, int to) {
        double[] values = series.values();
        int count = 0;
        int first = Math.max(from, 0) + 3;
        for (int i = first; i < to; i++) {
            double middle = values[i - 1] - values[i - 2];
            count += (values[i] - values[i - 1]) * middle < 0 && (values[i - 2] - values[i - 3]) * middle < 0 ? 1 : 0;
        }
        return count / (double) Math.max(1, to - first);
    }
}
