package org.retroflux.inverse.kernel.fourier;

/**
 * The share of each frequency that the iteration has taken up: 1 − (1 − λ)^k within the cut-off, with λ = e^(−La/n).
 *
 * @param cutOff m in 1/m: the greatest decay rate a that passes; may be infinite
 * @param iterations k; may be infinite
 * @param reach L/n in m
 */
record Filter(double cutOff, double iterations, double reach) {
    double share(double decay) {
        if (decay > cutOff) {
            return 0;
        }
        return Double.isInfinite(iterations) ? 1 : -Math.expm1(iterations * Math.log1p(-Math.exp(-reach * decay)));
    }

    Filter after(double count) {
        return new Filter(cutOff, count, reach);
    }
}
