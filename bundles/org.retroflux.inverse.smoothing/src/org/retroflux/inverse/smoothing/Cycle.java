package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.numerics.kalman.Transition;

/**
 * An oscillation whose amplitude and phase may drift. Its covariance is that of the envelope times cos ωτ; its entries
 * are two envelopes that rotate into each other.
 *
 * @param frequency ω in rad/s
 */
record Cycle(double frequency, Chain envelope) implements Process {
    @Override
    public double[] weights() {
        return Arrays.copyOf(envelope.weights(), 2 * envelope.links());
    }

    @Override
    public int[] shocked() {
        return new int[] {envelope.links() - 1, 2 * envelope.links() - 1};
    }

    @Override
    public double[] intensity() {
        return envelope.intensity();
    }

    @Override
    public Cycle withIntensity(double[] intensity) {
        return new Cycle(frequency, envelope.withIntensity(intensity));
    }

    @Override
    public void writeStart(double[][] covariance, int offset) {
        envelope.writeStart(covariance, offset);
        envelope.writeStart(covariance, offset + envelope.links());
    }

    @Override
    public void addStep(double step, Transition transition, int offset) {
        double cos = Math.cos(frequency * step);
        double sin = Math.sin(frequency * step);
        int quadrature = offset + envelope.links();
        envelope.addLinks(step, transition, offset, offset, cos);
        envelope.addLinks(step, transition, offset, quadrature, -sin);
        envelope.addLinks(step, transition, quadrature, offset, sin);
        envelope.addLinks(step, transition, quadrature, quadrature, cos);
    }
}
