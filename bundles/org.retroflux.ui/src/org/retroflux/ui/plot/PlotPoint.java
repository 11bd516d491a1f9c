package org.retroflux.ui.plot;

import java.util.Optional;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.units.Unit;

/** One point of a trace. */
public record PlotPoint(Trace trace, int index) {
    /** The point in view that is nearest to a pixel. Rings are passed over for the points that they single out. */
    static Optional<PlotPoint> nearest(Plot plot, Viewport view, int x, int y) {
        PlotPoint nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Trace trace : plot.traces()) {
            for (int i = 0; i < trace.x().length && trace.style() != Trace.Style.RING; i++) {
                double across = view.x(trace.x()[i]) - x;
                if (across * across < least && across + x >= 0 && across + x <= view.width()) {
                    double down = view.y(trace.y().estimate()[i]) - y;
                    if (across * across + down * down < least) {
                        least = across * across + down * down;
                        nearest = new PlotPoint(trace, i);
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    double x() {
        return trace.x()[index];
    }

    double y() {
        return trace.y().estimate()[index];
    }

    /** The point so many further along the trace, or its end. */
    PlotPoint moved(int steps) {
        return new PlotPoint(trace, Math.clamp((long) index + steps, 0, trace.x().length - 1));
    }

    /** The read-out: "front: 152.3 kW/m² (148.1 to 156.5) at 12.5 s". */
    String describe(Plot plot) {
        Unit unit = plot.y().unit();
        double lower = unit.fromSi(trace.y().lower()[index]);
        double upper = unit.fromSi(trace.y().upper()[index]);
        String band = Double.isFinite(lower + upper)
                ? " (" + Numbers.format(lower, 5) + " to " + Numbers.format(upper, 5) + ")"
                : "";
        String value = Double.isFinite(y()) ? unit.format(y(), 5) : "no value";
        return trace.name() + ": " + value + band + " at "
                + plot.x().unit().format(x(), plot.x().unit().si().equals("s") ? 7 : 5);
    }
}
