package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.Contour;

/**
 * A wall that a map has found, straight between its places.
 *
 * @param drawn where the same points lie in the intact body
 * @param states at each
 */
record MappedWall(Complex[] drawn, Complex[] places, double[] states) {
    /** A point of the wall, by its distance in m behind the drawn face. */
    record Crossing(double depth, double state) {}

    /** Where the normal of the drawn face meets the wall nearest; level with the nearest place if it misses. */
    Crossing behind(Contour.Station foot) {
        Complex tangent = new Complex(foot.dx(), foot.dy()).sign();
        // Along the face, and into the body.
        Complex[] local = Arrays.stream(places)
                .map(place -> place.subtract(new Complex(foot.x(), foot.y())).divide(tangent))
                .toArray(Complex[]::new);
        int nearest = IntStream.range(0, local.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> local[i].norm()))
                .orElseThrow();
        return IntStream.range(1, local.length)
                .filter(i -> local[i - 1].getReal() <= 0 && local[i].getReal() > 0)
                .mapToObj(i -> {
                    double share = local[i - 1].getReal() / (local[i - 1].getReal() - local[i].getReal());
                    return new Crossing(
                            local[i - 1].getImaginary()
                                    + share * (local[i].getImaginary() - local[i - 1].getImaginary()),
                            states[i - 1] + share * (states[i] - states[i - 1]));
                })
                .min(Comparator.comparingDouble(crossing -> Math.abs(crossing.depth())))
                .orElse(new Crossing(local[nearest].getImaginary(), states[nearest]));
    }

    /** The sum of the squared second differences of its departure from the drawn wall, in m². */
    double roughness() {
        Complex[] moved = new Complex[places.length];
        Arrays.setAll(moved, i -> places[i].subtract(drawn[i]));
        return IntStream.range(2, moved.length)
                .mapToDouble(i -> Math.pow(
                        moved[i].subtract(moved[i - 1].multiply(2))
                                .add(moved[i - 2])
                                .norm(),
                        2))
                .sum();
    }
}
