package org.retroflux.ui.plot;

import java.util.List;

/**
 * Turns values into colours that keep their order under colour blindness.
 *
 * @param span the values that the colours run over, in the unit of the axis
 * @param diverging whether zero is neutral, with a hue for each sign
 */
public record ColourScale(PlotAxis axis, Span span, boolean diverging) {
    /** Samples of viridis, by van der Walt and Smith. */
    private static final int[] RISING = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private static final int[] ABOUT_ZERO = {0x004c78, 0x56b4e9, 0xf2f2f2, 0xe69f00, 0x8f3f00};
    private static final int NO_VALUE = 0x999999;

    /** The scale that covers these SI values, in the unit that the user prefers. */
    public static ColourScale over(String label, String si, double[] values, boolean diverging) {
        PlotAxis axis = PlotAxis.of(label, si, List.of(values));
        Span all = Span.of(axis, List.of(values));
        double reach = Math.max(Math.abs(all.from()), Math.abs(all.to()));
        return new ColourScale(axis, (diverging ? new Span(-reach, reach) : all).padded(0), diverging);
    }

    /** The colour of an SI value, as 0xRRGGBB; grey for NaN. */
    public int colour(double value) {
        return Double.isNaN(value) ? NO_VALUE : colourAt((axis.position(value) - span.from()) / span.length());
    }

    /** The colour at a share of the way up the scale. */
    int colourAt(double share) {
        int[] stops = diverging ? ABOUT_ZERO : RISING;
        double place = Math.clamp(share, 0, 1) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[below] >> shift & 0xff;
            int to = stops[below + 1] >> shift & 0xff;
            colour |= (int) (from + (place - below) * (to - from) + 0.5) << shift;
        }
        return colour;
    }
}
