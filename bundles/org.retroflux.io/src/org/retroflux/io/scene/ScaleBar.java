package org.retroflux.io.scene;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.retroflux.io.plot.Prefix;

/**
 * A round length, to show the scale of a picture.
 *
 * @param pixels its length in the picture
 */
public record ScaleBar(double pixels, String label) {
    private static final double LONGEST = 110;

    /** The bar for a projection that takes metres to pixels. */
    public static ScaleBar of(UnaryOperator<Vector> projection) {
        double perMetre = projection
                .apply(new Vector(1, 0, 0))
                .minus(projection.apply(new Vector(0, 0, 0)))
                .length();
        double power = Math.pow(10, Math.floor(Math.log10(LONGEST / perMetre)));
        double metres = DoubleStream.of(5 * power, 2 * power)
                .filter(length -> length * perMetre <= LONGEST)
                .findFirst()
                .orElse(power);
        return new ScaleBar(metres * perMetre, Prefix.suiting("m", metres).format(metres, 3));
    }
}
