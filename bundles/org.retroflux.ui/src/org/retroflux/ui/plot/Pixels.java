package org.retroflux.ui.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;

/** Pictures as rows of 0xRRGGBB. */
public final class Pixels {
    private Pixels() {}

    public static int of(Color colour) {
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }

    public static ImageData image(int[] pixels, int width, int height) {
        ImageData image = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int row = 0; row < height; row++) {
            image.setPixels(0, row, width, pixels, row * width);
        }
        return image;
    }

    /** Paints a picture over an area of this size, whatever its own. */
    public static void paint(GC gc, ImageData picture, Point size) {
        Image image = new Image(gc.getDevice(), picture);
        gc.drawImage(image, 0, 0, picture.width, picture.height, 0, 0, size.x, size.y);
        image.dispose();
    }
}
