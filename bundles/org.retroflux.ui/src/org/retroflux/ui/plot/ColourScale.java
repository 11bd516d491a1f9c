package org.retroflux.ui.plot;

import java.util.List;
import org.retroflux.io.plot.Ramp;

/**
 * Turns values into colours that keep their order under colour blindness.
 *
 * @param span the values that the colours run over, in the unit of the axis
 * @param diverging whether zero is neutral, with a hue for each sign
 */
public record ColourScale(PlotAxis axis, Span span, boolean diverging) {

    /** The scale that covers these SI values, in the unit that the user prefers. */
    public static ColourScale over(String label, String si, double[] values, boolean diverging) {
        PlotAxis axis = PlotAxis.of(label, si, List.of(values));
        Span all = Span.of(axis, List.of(values));
        double reach = Math.max(Math.abs(all.from()), Math.abs(all.to()));
        return new ColourScale(axis, (diverging ? new Span(-reach, reach) : all).padded(0), diverging);
    }

    /** The colour of an SI value, as 0xRRGGBB; grey for NaN. */
    public int colour(double value) {
        return colourAt((axis.position(value) - span.from()) / span.length());
    }

    /** The colour at a share of the way up the scale. */
    int colourAt(double share) {
        return (diverging ? Ramp.ABOUT_ZERO : Ramp.RISING).colourAt(share);
    }
}
