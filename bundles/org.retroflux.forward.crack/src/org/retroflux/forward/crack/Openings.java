package org.retroflux.forward.crack;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.steady.Segment;

/**
 * The harmonic fields Im ζ^(−m) about a crack at one point, where ζ maps its outside onto that of the unit circle. Field
 * m jumps by sin mθ across the crack at cos θ, which has the root of the distance at each tip, as the true jump does.
 *
 * @param slopes along a given unit vector
 */
record Openings(double[] values, double[] slopes) {
    static final int MODES = 16;

    static Openings at(Segment crack, double x, double y, double alongX, double alongY) {
        Complex half = new Complex(crack.endX() - crack.startX(), crack.endY() - crack.startY()).divide(2);
        Complex place = new Complex(x - crack.x(0), y - crack.y(0)).divide(half);
        // Of the two roots, the one with |ζ| > 1 has its cut on the crack.
        Complex either = place.subtract(1).multiply(place.add(1)).sqrt();
        Complex root = either.getReal() * place.getReal() + either.getImaginary() * place.getImaginary() < 0
                ? either.negate()
                : either;
        Complex inverse = place.add(root).reciprocal();
        Complex turn = new Complex(alongX, alongY).divide(half.multiply(root));
        Openings openings = new Openings(new double[MODES], new double[MODES]);
        double real = 1;
        double imaginary = 0;
        for (int m = 0; m < MODES; m++) {
            double next = real * inverse.getReal() - imaginary * inverse.getImaginary();
            imaginary = real * inverse.getImaginary() + imaginary * inverse.getReal();
            real = next;
            openings.values[m] = imaginary;
            openings.slopes[m] = -(m + 1) * (real * turn.getImaginary() + imaginary * turn.getReal());
        }
        return openings;
    }

    /** The angle θ of a point at which the crack is made to insulate. */
    static double angle(int point) {
        return Math.PI * (point + 1) / (MODES + 1);
    }

    /** The slopes across the crack itself at that point, which are the same on both faces. */
    static double[] across(Segment crack, int point) {
        double angle = angle(point);
        return IntStream.rangeClosed(1, MODES)
                .mapToDouble(m -> 2 * m * Math.sin(m * angle) / (Math.sin(angle) * crack.length()))
                .toArray();
    }
}
