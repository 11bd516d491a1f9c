package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * How a sudden release shows at the sensors that see it well. All are in s.
 *
 * @param width the standard deviation of the sharpest curve, judged by its rise; the finest detail to be expected
 * @param first the least delay of a peak
 * @param last the greatest
 * @param mean the mean of the delays, by the strength of the signals
 */
record Arrival(double width, double first, double last, double mean) {
    /** A sensor with less than this share of the best one's signal over noise says little about timing. */
    private static final double FAINT = 0.05;

    /** A bell curve rises from 10 to 90 % of its peak in so many standard deviations. */
    private static final double RISE = 1.687;

    static Arrival of(double[][] responses, double step, Observed observed) {
        double[] strengths = new double[responses.length];
        Arrays.setAll(
                strengths,
                s -> observed.readings().sensors().get(s).isCheckOnly()
                        ? 0
                        : peak(responses[s]) * Math.sqrt(observed.weight(s)));
        double strongest = peak(strengths);
        DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
        DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
        double moment = 0;
        double total = 0;
        for (int s = 0; s < responses.length; s++) {
            if (strengths[s] >= FAINT * strongest) {
                double delay = step * reaches(responses[s], 1);
                widths.accept(step * (reaches(responses[s], 0.9) - reaches(responses[s], 0.1)) / RISE);
                delays.accept(delay);
                moment += strengths[s] * delay;
                total += strengths[s];
            }
        }
        return new Arrival(Math.max(widths.getMin(), step), delays.getMin(), delays.getMax(), moment / total);
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The first lag at which a response reaches a share of its peak. */
    private static int reaches(double[] response, double share) {
        double level = share * peak(response);
        return IntStream.range(0, response.length)
                .filter(lag -> Math.abs(response[lag]) >= level)
                .findFirst()
                .orElse(0);
    }
}
