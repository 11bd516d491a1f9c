package org.retroflux.releng.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a process took.
 *
 * @param megabytes its peak resident memory
 * @param output what it printed to standard output
 */
record Timing(double seconds, double megabytes, String output) {
    /** The median time, the greatest memory and the last output. */
    static Timing of(List<Timing> runs) {
        return new Timing(
                median(runs.stream().mapToDouble(Timing::seconds).toArray()),
                runs.stream().mapToDouble(Timing::megabytes).max().orElseThrow(),
                runs.getLast().output());
    }

    static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }

    /** One of the numbers that it printed. */
    double number(int index) {
        return Double.parseDouble(output.strip().split("\\s+")[index]);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
    }
}
