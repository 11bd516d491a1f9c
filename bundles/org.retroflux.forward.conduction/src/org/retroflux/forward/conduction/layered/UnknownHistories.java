package org.retroflux.forward.conduction.layered;

/** The layout of the parameters: the history of one unknown after that of the other. */
final class UnknownHistories {
    private UnknownHistories() {}

    /** Writes the value of each unknown at time k to {@code values}. */
    static void read(double[] parameters, int k, double[] values) {
        for (int unknown = 0; unknown < values.length; unknown++) {
            values[unknown] = parameters[unknown * (parameters.length / values.length) + k];
        }
    }

    /** Moves {@code values} into the sums of the unknowns at time k, leaving zeros. */
    static void deposit(double[] values, int k, double[] sums) {
        for (int unknown = 0; unknown < values.length; unknown++) {
            sums[unknown * (sums.length / values.length) + k] += values[unknown];
            values[unknown] = 0;
        }
    }
}
