package org.retroflux.inverse.smoothing;

import org.hipparchus.complex.Complex;
import org.retroflux.numerics.kalman.Transition;

/**
 * Noise through a Butterworth filter: a spectrum that is flat up to a cut-off and then falls steeply. It stands in for
 * the Gaussian covariance, which is not Markov. Its entries are the real and imaginary part of one mode for each pair
 * of poles, and a last one that passes the shock to them all.
 *
 * @param cutOff in rad/s
 */
record LowPass(double cutOff, double[] intensity) implements Process {
    static final int ORDER = 8;

    @Override
    public double[] weights() {
        double[] weights = new double[ORDER + 1];
        for (int i = 0; i < ORDER / 2; i++) {
            Complex residue = Complex.ONE;
            for (int j = 0; j < ORDER; j++) {
                residue = j == i ? residue : residue.divide(pole(i).subtract(pole(j)));
            }
            weights[2 * i] = 2 * residue.getReal();
            weights[2 * i + 1] = -2 * residue.getImaginary();
        }
        return weights;
    }

    @Override
    public int[] shocked() {
        return new int[] {ORDER};
    }

    @Override
    public LowPass withIntensity(double[] changed) {
        return new LowPass(cutOff, changed);
    }

    @Override
    public void writeStart(double[][] covariance, int offset) {
        for (int i = 0; i < ORDER / 2; i++) {
            for (int j = 0; j < ORDER / 2; j++) {
                // E[zᵢ zⱼ] and E[zᵢ z̄ⱼ] of the complex modes, halved
                Complex plain = pole(i).add(pole(j)).reciprocal().multiply(-intensity[0] / 2);
                Complex crossed = pole(i).add(pole(j).conjugate()).reciprocal().multiply(-intensity[0] / 2);
                double[] real = covariance[offset + 2 * i];
                double[] imaginary = covariance[offset + 2 * i + 1];
                real[offset + 2 * j] = crossed.getReal() + plain.getReal();
                real[offset + 2 * j + 1] = plain.getImaginary() - crossed.getImaginary();
                imaginary[offset + 2 * j] = plain.getImaginary() + crossed.getImaginary();
                imaginary[offset + 2 * j + 1] = crossed.getReal() - plain.getReal();
            }
        }
    }

    @Override
    public void addStep(double step, Transition transition, int offset) {
        for (int i = 0; i < ORDER / 2; i++) {
            Complex turn = pole(i).multiply(step).exp();
            int real = offset + 2 * i;
            for (int source : new int[] {real, offset + ORDER}) {
                transition.addOld(real, source, turn.getReal());
                transition.addOld(real + 1, source, turn.getImaginary());
            }
            transition.addOld(real, real + 1, -turn.getImaginary());
            transition.addOld(real + 1, real + 1, turn.getReal());
        }
    }

    /** Evenly spread on the left half of a circle; the first half of them lie above the real axis. */
    private Complex pole(int index) {
        double angle = Math.PI * (2 * index + 1) / (2 * ORDER);
        return new Complex(-cutOff * Math.sin(angle), cutOff * Math.cos(angle));
    }
}
