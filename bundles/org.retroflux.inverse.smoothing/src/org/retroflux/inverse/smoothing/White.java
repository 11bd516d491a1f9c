package org.retroflux.inverse.smoothing;

import org.retroflux.numerics.kalman.Transition;

/**
 * Independent values, the prior behind a penalty on the size of a history. The shock waits in a second entry, and is the
 * whole of the next value.
 *
 * @param first the variance of the first value
 */
record White(double first, double[] intensity) implements Process {
    @Override
    public double[] weights() {
        return new double[] {1, 0};
    }

    @Override
    public int[] shocked() {
        return new int[] {1};
    }

    @Override
    public White withIntensity(double[] changed) {
        return new White(first, changed);
    }

    @Override
    public void writeStart(double[][] covariance, int offset) {
        covariance[offset][offset] = first;
    }

    @Override
    public void addStep(double step, Transition transition, int offset) {
        transition.addOld(offset, offset + 1, 1);
    }
}
