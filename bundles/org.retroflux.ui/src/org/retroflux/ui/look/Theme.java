package org.retroflux.ui.look;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;

/** The colours of whatever we draw ourselves. Ask at each paint, since the user may switch themes. */
public enum Theme {
    LIGHT,
    DARK;

    /** Okabe and Ito's colours, as in reports, but with the lighter ones first. */
    private static final int[] SERIES_ON_DARK = {0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0xd55e00, 0xffffff};

    /** Judges by the colour of the window, which works for a third party's theme too. */
    public static Theme of(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    /** Keeps the workbench's style sheet from overwriting the colours that a control is given. */
    public static void exempt(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    public Color background() {
        return pick(0xffffff, 0x1e1f22);
    }

    public Color text() {
        return pick(0x1f2328, 0xe6e6e6);
    }

    /** For notes, ticks and outlines. */
    public Color muted() {
        return pick(0x59636e, 0xa5abb3);
    }

    public Color grid() {
        return pick(0xe4e7eb, 0x36393f);
    }

    public Color warningBackground() {
        return pick(0xfff4d6, 0x453915);
    }

    public Color errorBackground() {
        return pick(0xfde7e4, 0x4d2522);
    }

    /** The colour of the n-th series, from 0; the seven colours repeat. */
    public Color series(int index) {
        Colour onPaper = Palette.series(index);
        return this == LIGHT
                ? new Color(onPaper.red(), onPaper.green(), onPaper.blue())
                : colour(SERIES_ON_DARK[Math.floorMod(index, SERIES_ON_DARK.length)]);
    }

    /** The colour that 0xRRGGBB stands for. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private Color pick(int light, int dark) {
        return colour(this == LIGHT ? light : dark);
    }
}
