package org.retroflux.inverse.completion;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The value and the outward slope of a harmonic function on a straight side, as Legendre series. Green's identity with
 * harmonic polynomials gives each coefficient as an integral over the rest of the surface. Immutable.
 *
 * <p>Source: Ben Abda, Jaafar Belaid and Sakat, On solving the Cauchy problem for Laplace's equation and applications
 * (TAM-TAM 2005), with Re Lⱼ in place of their test function for the slope, which does not equal Lⱼ on the side.
 */
final class LegendreSeries {
    private final Complex start;
    private final Complex span;
    private final double[] values;
    private final double[] slopes;

    /**
     * Cauchy data at a point of a quadrature.
     *
     * @param normal the outward one, times the length that the point stands for
     * @param slope along the outward normal
     */
    record Sample(Complex place, Complex normal, double value, double slope) {}

    /** For the side from start to end, which has the body on its left. */
    LegendreSeries(Complex start, Complex end, List<Sample> rest, int degree) {
        this.start = start;
        span = end.subtract(start);
        values = new double[degree + 1];
        slopes = new double[degree + 1];
        for (Sample sample : rest) {
            Complex normal = sample.normal().divide(span);
            double flow = sample.slope() * sample.normal().norm();
            Complex[] plain = polynomials(argument(sample.place()), degree + 1);
            Complex[] derivatives = {Complex.ZERO, Complex.ZERO};
            for (int j = 0; j <= degree; j++) {
                // P′ⱼ = P′ⱼ₋₂ + (2j − 1)Pⱼ₋₁, and (2j + 1)∫Pⱼ = Pⱼ₊₁ − Pⱼ₋₁ up to a real constant.
                Complex before = j == 0 ? Complex.ZERO : plain[j - 1];
                derivatives[j % 2] = derivatives[j % 2].add(before.multiply(2 * j - 1));
                double integral = plain[j + 1].subtract(before).getImaginary() / (2 * (2 * j + 1));
                values[j] += (2 * j + 1)
                        * (sample.value() * plain[j].multiply(normal).getImaginary() - flow * integral);
                slopes[j] += (2 * j + 1)
                        * (2
                                        * sample.value()
                                        * derivatives[j % 2].multiply(normal).getReal()
                                - flow * plain[j].getReal())
                        / span.norm();
            }
        }
    }

    /** Runs from −1 to 1 along the side. */
    private Complex argument(Complex place) {
        return place.subtract(start).divide(span).multiply(2).subtract(1);
    }

    private static Complex[] polynomials(Complex at, int degree) {
        Complex[] plain = new Complex[degree + 2];
        plain[0] = Complex.ONE;
        plain[1] = at;
        for (int j = 1; j < degree; j++) {
            plain[j + 1] = plain[j].multiply(at)
                    .multiply(2 * j + 1)
                    .subtract(plain[j - 1].multiply(j))
                    .divide(j + 1);
        }
        return plain;
    }

    /** The value at a place on the side, from the terms up to a degree. */
    double value(Complex place, int degree) {
        return sum(values, place, degree);
    }

    /** The outward slope, likewise. */
    double slope(Complex place, int degree) {
        return sum(slopes, place, degree);
    }

    private double sum(double[] coefficients, Complex place, int degree) {
        Complex[] plain = polynomials(new Complex(argument(place).getReal()), degree);
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(j -> coefficients[j] * plain[j].getReal())
                .sum();
    }
}
