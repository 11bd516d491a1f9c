package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Maps the values of an axis, from min to max, to the pixels from one edge of a plot to the other. */
record Scale(boolean logarithmic, double min, double max, double from, double to) {
    /** A value further out than this many plots is as good as infinite, and would only bloat the file. */
    private static final double FAR = 50;

    /** Spans the axis's own limits, or else the data with a margin, given as a share of their range. */
    static Scale of(Axis axis, Stream<double[]> data, double margin) {
        DoubleUnaryOperator warp = axis.logarithmic() ? Math::log10 : value -> value;
        DoubleSummaryStatistics range = data.flatMapToDouble(Arrays::stream)
                .map(warp)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        boolean flat = high - low <= 1e-9 * Math.abs(high);
        double pad = flat ? (high == 0 || axis.logarithmic() ? 1 : 0.05 * Math.abs(high)) : margin * (high - low);
        DoubleUnaryOperator back = axis.logarithmic() ? power -> Math.pow(10, power) : value -> value;
        return new Scale(
                axis.logarithmic(),
                Double.isNaN(axis.min()) ? back.applyAsDouble(low - pad) : axis.min(),
                Double.isNaN(axis.max()) ? back.applyAsDouble(high + pad) : axis.max(),
                0,
                1);
    }

    Scale onto(double first, double last) {
        return new Scale(logarithmic, min, max, first, last);
    }

    /** NaN for a value that has no place. */
    double pixel(double value) {
        double share = logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
        return from + Math.clamp(share, -FAR, FAR) * (to - from);
    }

    double[] ticks(int count) {
        return logarithmic ? Ticks.logarithmic(min, max, count) : Ticks.linear(min, max, count);
    }
}
