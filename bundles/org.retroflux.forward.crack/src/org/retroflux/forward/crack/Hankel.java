package org.retroflux.forward.crack;

import org.hipparchus.complex.Complex;
import org.hipparchus.special.Gamma;

/**
 * Hankel's functions of the first kind, J + iY, of the orders 0 and 1. Source: Abramowitz and Stegun, Handbook of
 * Mathematical Functions, chapter 9.
 */
record Hankel(Complex zero, Complex one) {
    /** From here on the asymptotic series reaches rounding error. */
    private static final double LARGE = 25;

    private static final int TERMS = 16;

    /** The values for an argument above 0. */
    static Hankel of(double argument) {
        return argument < LARGE
                ? byRecurrence(Math.max(argument, 1e-12))
                : new Hankel(asymptotic(0, argument), asymptotic(1, argument));
    }

    /** Miller's downward recurrence gives J, and Neumann's series turns that into Y. */
    private static Hankel byRecurrence(double x) {
        int top = 2 * (int) (0.7 * x + 12);
        double[] bessel = new double[top + 2];
        bessel[top] = 1e-200;
        for (int n = top; n > 0; n--) {
            bessel[n - 1] = 2 * n / x * bessel[n] - bessel[n + 1];
        }
        double logarithm = Math.log(x / 2) + Gamma.GAMMA;
        double norm = bessel[0];
        double even = logarithm * bessel[0];
        double odd = logarithm * bessel[1] - bessel[0] / x;
        for (int k = 1; 2 * k <= top; k++) {
            double factor = (k % 2 == 0 ? 1.0 : -1.0) / k;
            norm += 2 * bessel[2 * k];
            even -= 2 * factor * bessel[2 * k];
            odd += factor * (bessel[2 * k - 1] - bessel[2 * k + 1]);
        }
        return new Hankel(
                new Complex(bessel[0] / norm, 2 / Math.PI * even / norm),
                new Complex(bessel[1] / norm, 2 / Math.PI * odd / norm));
    }

    private static Complex asymptotic(int order, double x) {
        Complex term = new Complex(0, x - Math.PI * (2 * order + 1) / 4).exp().multiply(Math.sqrt(2 / (Math.PI * x)));
        Complex sum = term;
        for (int k = 1; k < TERMS; k++) {
            term = term.multiplyPlusI().multiply((4 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k * x));
            sum = sum.add(term);
        }
        return sum;
    }
}
