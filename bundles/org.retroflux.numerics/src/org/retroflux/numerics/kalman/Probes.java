package org.retroflux.numerics.kalman;

/** Linear functions of the state whose posterior is wanted at every time. */
public interface Probes {
    /** No functions. */
    Probes NONE = new Probes() {
        @Override
        public int count() {
            return 0;
        }

        @Override
        public void row(int k, int probe, double[] row) {
            throw new IndexOutOfBoundsException(probe);
        }
    };

    int count();

    /** Writes the function's coefficients at time k to an array of zeros. */
    void row(int k, int probe, double[] row);
}
