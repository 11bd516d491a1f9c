package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.model.quantity.Numbers;

/** A weighted mean of a value and its two neighbours in time. */
record Filter(double before, double own, double after) {
    static final Filter NONE = new Filter(0, 1, 0);
    static final String FORM = "none, or three weights such as 0.25 0.5 0.25";

    /** The weights are scaled to a sum of 1. Empty unless the text has the {@link #FORM}. */
    static Optional<Filter> parse(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(NONE);
        }
        double[] weights =
                Arrays.stream(text.split("\\s+")).mapToDouble(Numbers::parse).toArray();
        double sum = Arrays.stream(weights).sum();
        return weights.length == 3 && sum > 0 && Arrays.stream(weights).allMatch(weight -> weight >= 0)
                ? Optional.of(new Filter(weights[0] / sum, weights[1] / sum, weights[2] / sum))
                : Optional.empty();
    }

    /** Filters series of one length that follow one another. A value that lacks a neighbour stays as it is. */
    double[] apply(double[] series, int length) {
        if (equals(NONE)) {
            return series;
        }
        double[] filtered = series.clone();
        for (int i = 0; i < series.length; i++) {
            if (i % length > 0 && i % length < length - 1 && !Double.isNaN(series[i - 1] + series[i + 1])) {
                filtered[i] = before * series[i - 1] + own * series[i] + after * series[i + 1];
            }
        }
        return filtered;
    }
}
