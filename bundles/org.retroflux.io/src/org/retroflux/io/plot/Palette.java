package org.retroflux.io.plot;

import java.util.List;

/** The colours of plots and drawings. */
public final class Palette {
    public static final Colour INK = Colour.of(0x22272E);
    public static final Colour FAINT = Colour.of(0x5F6B78);
    public static final Colour GRID = Colour.of(0xE3E7EB);
    public static final Colour PAPER = Colour.of(0xFFFFFF);

    /** Marks what is unknown. */
    public static final Colour UNKNOWN = Colour.of(0xD55E00);

    /** Okabe and Ito's colours, which stay distinct for colour-blind readers, less the yellow that white swallows. */
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private static final int[] LAYERS = {0xD5DEE8, 0xF0E2C4, 0xD3E6D5, 0xE6D7E8, 0xF2D6CC, 0xDADADA};

    private Palette() {}

    /** The colour of the n-th line, counted from 0. They repeat after seven. */
    public static Colour series(int index) {
        return Colour.of(SERIES[Math.floorMod(index, SERIES.length)]);
    }

    /** What a reader would call the colour of the n-th line. */
    public static String seriesName(int index) {
        return List.of("blue", "red", "green", "pink", "orange", "light blue", "black")
                .get(Math.floorMod(index, SERIES.length));
    }

    /** The pale fill of the n-th material. */
    public static Colour layer(int index) {
        return Colour.of(LAYERS[Math.floorMod(index, LAYERS.length)]);
    }
}
