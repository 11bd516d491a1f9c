package org.retroflux.inverse.smoothing;

import java.util.Optional;

/**
 * Looks for a cycle that a stationary prior has missed. Under the right prior the shocks are white, and the periodogram
 * of their estimates is exponentially distributed with a mean of at most 1; a cycle stands far above that.
 */
final class Periodogram {
    /** Frequencies are tried this many times closer than the record can separate them. */
    private static final int OVERSAMPLING = 4;

    private Periodogram() {}

    /**
     * A frequency that stands out.
     *
     * @param frequency in rad/s
     * @param variance of the cycle that would explain it
     * @param cost in log-evidence, of having picked this frequency from all the others and tuned the cycle's envelope
     */
    record Peak(int unknown, double frequency, double power, double variance, double cost) {}

    /** The highest peak, unless chance could have made it. Takes time quadratic in the length, so suits an excerpt. */
    static Optional<Peak> peak(Spectrum spectrum, Posterior posterior, int unknown) {
        Linearisation linear = posterior.linear();
        double intensity = posterior.prior().main(unknown).intensity()[0];
        double[] score = posterior.smoothed().shocks().score()[unknown];
        double freedom = posterior.freedom(unknown) + spectrum.shape().order();
        // Each value that the readings determine allows half a period, and fewer than two periods are no cycle yet.
        int count = (int) (OVERSAMPLING * Math.min(0.7 * freedom, score.length / 2.0));
        double spacing = 2 * Math.PI / (OVERSAMPLING * linear.span());
        double[] real = new double[count];
        double[] imaginary = new double[count];
        for (int k = 0; k < score.length; k++) {
            double angle = spacing * (linear.times()[k] - linear.times()[0]);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double x = score[k] * linear.step(k);
            double y = 0;
            for (int i = 0; i < count; i++) {
                real[i] += x;
                imaginary[i] += y;
                double turned = x * cos - y * sin;
                y = x * sin + y * cos;
                x = turned;
            }
        }
        int top = 0;
        double power = 0;
        for (int i = 2 * OVERSAMPLING; i < count; i++) {
            double here = intensity / linear.span() * (real[i] * real[i] + imaginary[i] * imaginary[i]);
            top = here > power ? i : top;
            power = Math.max(power, here);
        }
        // The highest of n such values is about ln n.
        double cost = Math.log(freedom) + 2;
        if (!(power > cost)) {
            return Optional.empty();
        }
        double density = spectrum.density(unknown, top * spacing);
        return Optional.of(new Peak(unknown, top * spacing, power, 2 * power * density / linear.span(), 3 * cost));
    }
}
