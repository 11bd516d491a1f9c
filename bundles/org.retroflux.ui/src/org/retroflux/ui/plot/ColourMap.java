package org.retroflux.ui.plot;

import java.util.Arrays;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;

/**
 * Values on a grid, bilinear between its lines. All is in SI.
 *
 * @param x ascending, at least two
 * @param y ascending, at least two
 * @param values that at x[i], y[j] at {@code i * y.length + j}
 */
public record ColourMap(double[] x, double[] y, double[] values, ColourScale scale) {
    /** NaN outside the grid. */
    public double valueAt(double across, double up) {
        return blend(Bracket.of(x, across), Bracket.of(y, up));
    }

    /** The map as a viewport shows it. */
    ImageData pixels(Viewport view, Color outside) {
        Bracket[] columns = new Bracket[view.width()];
        Arrays.setAll(columns, column -> Bracket.of(x, view.xValue(column + 0.5)));
        int[] pixels = new int[view.width() * view.height()];
        Arrays.fill(pixels, Pixels.of(outside));
        for (int row = 0; row < view.height(); row++) {
            Bracket up = Bracket.of(y, view.yValue(row + 0.5));
            for (int column = 0; column < columns.length; column++) {
                if (up.isInside() && columns[column].isInside()) {
                    pixels[row * columns.length + column] = scale.colour(blend(columns[column], up));
                }
            }
        }
        return Pixels.image(pixels, view.width(), view.height());
    }

    private double blend(Bracket across, Bracket up) {
        return across.blend(i -> up.blend(j -> values[i * y.length + j]));
    }
}
