package org.retroflux.forward.crack;

import org.hipparchus.complex.Complex;

/**
 * The wave exp(ik(x cos α + y sin α)), for the time law exp(−iωt).
 *
 * @param wavenumber k in 1/m
 * @param direction α in radians
 */
record PlaneWave(double wavenumber, double direction) {
    /** A wave at a point, and its slope along some unit vector. */
    record Local(Complex value, Complex slope) {}

    Local at(double x, double y, double alongX, double alongY) {
        double kx = wavenumber * Math.cos(direction);
        double ky = wavenumber * Math.sin(direction);
        Complex value = new Complex(0, kx * x + ky * y).exp();
        return new Local(value, value.multiplyPlusI().multiply(kx * alongX + ky * alongY));
    }
}
