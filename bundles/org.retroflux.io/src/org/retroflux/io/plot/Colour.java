package org.retroflux.io.plot;

import java.util.HexFormat;

/** An sRGB colour; each part runs from 0 to 255. */
public record Colour(int red, int green, int blue) {
    /** The colour written as {@code 0xRRGGBB}. */
    public static Colour of(int rgb) {
        return new Colour(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The colour a share of the way from this one to another. */
    public Colour towards(Colour other, double share) {
        return new Colour(
                (int) Math.round(red + share * (other.red - red)),
                (int) Math.round(green + share * (other.green - green)),
                (int) Math.round(blue + share * (other.blue - blue)));
    }

    /** As CSS and SVG write it. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(red << 16 | green << 8 | blue, 6);
    }
}
