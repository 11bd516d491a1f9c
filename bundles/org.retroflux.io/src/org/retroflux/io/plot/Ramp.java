package org.retroflux.io.plot;

/** Runs of colours that keep their order under colour blindness. */
public enum Ramp {
    /** Samples of viridis, by van der Walt and Smith. */
    RISING(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    /** Neutral in the middle, with a hue for each sign. */
    ABOUT_ZERO(0x004c78, 0x56b4e9, 0xf2f2f2, 0xe69f00, 0x8f3f00);

    private static final int NO_VALUE = 0x999999;

    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    /** The colour at a share of the way up, as 0xRRGGBB; grey for NaN. */
    public int colourAt(double share) {
        if (Double.isNaN(share)) {
            return NO_VALUE;
        }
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
