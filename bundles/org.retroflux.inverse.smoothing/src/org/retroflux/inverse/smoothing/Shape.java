package org.retroflux.inverse.smoothing;

/** The families of stationary spectra, from a rough history to one that is all but analytic. */
enum Shape {
    MATERN_1_2(1),
    MATERN_3_2(2),
    MATERN_5_2(3),
    MATERN_9_2(5),
    LOW_PASS(LowPass.ORDER);

    private final int order;

    Shape(int order) {
        this.order = order;
    }

    /** The spectral density falls as the frequency to the power of twice this. */
    int order() {
        return order;
    }

    /** The name for the user. */
    String label() {
        return this == LOW_PASS ? "band-limited" : "Matérn " + (2 * order - 1) + "/2";
    }

    /**
     * The process whose spectrum bends at one frequency and has the given density at another, both in rad/s.
     *
     * @param linear gives the steps
     */
    Process process(double bend, double frequency, double density, Linearisation linear) {
        double[] intensity = linear.uniform(density / gain(bend, frequency));
        return this == LOW_PASS ? new LowPass(bend, intensity) : Chain.matern(order, bend, intensity);
    }

    /** The spectral density for an intensity of 1. */
    double gain(double bend, double frequency) {
        return this == LOW_PASS
                ? 1 / (Math.pow(frequency, 2 * order) + Math.pow(bend, 2 * order))
                : Math.pow(Math.hypot(frequency, bend), -2 * order);
    }
}
