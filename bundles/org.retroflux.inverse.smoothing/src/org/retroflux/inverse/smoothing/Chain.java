package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.numerics.kalman.Transition;

/**
 * The first link s₀ of a chain of leaky integrators, s′ᵢ = −λ sᵢ + sᵢ₊₁, whose last link is driven by the noise. With n
 * links and λ > 0 that is a Matérn process of smoothness n − ½; with λ = 0 it is the prior behind a penalty on the n-th
 * derivative.
 *
 * @param decay λ in 1/s
 * @param start the variance of each link at the first time if λ = 0; otherwise the chain starts stationary
 */
record Chain(double decay, double[] start, double[] intensity) implements Process {
    static Chain matern(int links, double decay, double[] intensity) {
        return new Chain(decay, new double[links], intensity);
    }

    /**
     * Integrated white noise that starts from a random polynomial.
     *
     * @param size the standard deviation of the first value
     * @param time the time in s in which each derivative at the start may change the value by as much
     */
    static Chain integrated(int links, double size, double time, double[] intensity) {
        double[] start = new double[links];
        Arrays.setAll(start, i -> Math.pow(size / Math.pow(time, i), 2));
        return new Chain(0, start, intensity);
    }

    /** A level that is not known but does not change. */
    static Chain level(double size) {
        return integrated(1, size, 1, new double[0]);
    }

    int links() {
        return start.length;
    }

    @Override
    public double[] weights() {
        return Arrays.copyOf(new double[] {1}, links());
    }

    @Override
    public int[] shocked() {
        return intensity.length == 0 ? new int[0] : new int[] {links() - 1};
    }

    @Override
    public Chain withIntensity(double[] changed) {
        return new Chain(decay, start, changed);
    }

    @Override
    public void writeStart(double[][] covariance, int offset) {
        for (int i = 0; i < links(); i++) {
            covariance[offset + i][offset + i] = start[i];
            for (int j = 0; decay > 0 && j < links(); j++) {
                covariance[offset + i][offset + j] = intensity[0] * overlap(links() - 1 - i, links() - 1 - j);
            }
        }
    }

    @Override
    public void addStep(double step, Transition transition, int offset) {
        addLinks(step, transition, offset, offset, 1);
    }

    /** Adds targetᵢ += scale · exp(−λΔt) Σⱼ sourceᵢ₊ⱼ Δtʲ/j!, for links that begin at these two entries. */
    void addLinks(double step, Transition transition, int target, int source, double scale) {
        double factor = scale * Math.exp(-decay * step);
        for (int j = 0; j < links(); j++) {
            for (int i = 0; i + j < links(); i++) {
                transition.addOld(target + i, source + i + j, factor);
            }
            factor *= step / (j + 1);
        }
    }

    /** ∫ exp(−2λτ) τᵃ τᵇ / (a! b!) dτ: the covariance of the links that lie a and b integrations from the noise. */
    private double overlap(int a, int b) {
        double overlap = Math.pow(2 * decay, -(a + b + 1));
        for (int i = 1; i <= a; i++) {
            overlap *= (double) (b + i) / i;
        }
        return overlap;
    }
}
