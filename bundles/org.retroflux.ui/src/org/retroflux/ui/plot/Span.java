package org.retroflux.ui.plot;

import java.util.List;
import org.retroflux.core.result.Band;

/** The stretch of an axis that is in view, in positions along it. */
public record Span(double from, double to) {
    /** Closer than this, relative to the values, a double cannot place the ticks. */
    private static final double FINEST = 1e-9;

    /** How far, as a share of the estimates' range, a band may widen the view. It may be huge at a record's end. */
    private static final double BAND_ALLOWANCE = 0.5;

    /** The span of all arguments of a plot. */
    public static Span across(Plot plot) {
        if (plot.map().isPresent()) {
            return of(plot.x(), List.of(plot.map().get().x())).padded(0);
        }
        Span span = of(plot.x(), plot.traces().stream().map(Trace::x).toList());
        boolean marked =
                plot.traces().stream().anyMatch(trace -> trace.style() == Trace.Style.MARKED || trace.x().length == 1);
        return span.padded(marked ? 0.04 : 0);
    }

    /** The span of all values of a plot, and as much of their bands as leaves them readable. */
    public static Span up(Plot plot) {
        if (plot.map().isPresent()) {
            return of(plot.y(), List.of(plot.map().get().y())).padded(0);
        }
        if (plot.y().opening().orElse(null) instanceof Span(double from, double to)) {
            return new Span(plot.y().position(from), plot.y().position(to)).padded(0.05);
        }
        return covering(plot.y(), plot.traces().stream().map(Trace::y).toList()).padded(0.05);
    }

    static Span covering(PlotAxis axis, List<Band> bands) {
        Span values = of(axis, bands.stream().map(Band::estimate).toList());
        double lowest = of(axis, bands.stream().map(Band::lower).toList()).from;
        double highest = of(axis, bands.stream().map(Band::upper).toList()).to;
        double allowance = values.length() > 0 ? BAND_ALLOWANCE * values.length() : Double.POSITIVE_INFINITY;
        return new Span(
                Math.min(values.from, Math.max(lowest, values.from - allowance)),
                Math.max(values.to, Math.min(highest, values.to + allowance)));
    }

    /** From the least to the greatest of the values that the axis can show; of negative length if there are none. */
    static Span of(PlotAxis axis, List<double[]> values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] series : values) {
            for (double value : series) {
                double position = axis.position(value);
                if (Double.isFinite(position)) {
                    least = Math.min(least, position);
                    most = Math.max(most, position);
                }
            }
        }
        return new Span(least, most);
    }

    public double length() {
        return to - from;
    }

    /** The position at a share of the way along. */
    double at(double share) {
        return from + share * length();
    }

    /** The part between two shares of the way along, which may lie outside 0 to 1; this span if that is too fine. */
    Span part(double fromShare, double toShare) {
        Span part = new Span(at(fromShare), at(toShare));
        return part.isDrawable() ? part : this;
    }

    /** Widened at both ends by a share of its length, and in any case to something that can be drawn. */
    Span padded(double share) {
        if (isDrawable()) {
            return part(-share, 1 + share);
        }
        double half = Math.max(0.05 * Math.abs(from), from == 0 ? 1 : 0);
        Span around = new Span(from - half, from + half);
        return around.isDrawable() ? around : new Span(0, 1);
    }

    private boolean isDrawable() {
        return Double.isFinite(length()) && length() > Math.max(FINEST * Math.abs(from), 1e-100);
    }
}
