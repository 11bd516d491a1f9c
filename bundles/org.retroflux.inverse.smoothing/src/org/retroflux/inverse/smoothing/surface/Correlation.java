package org.retroflux.inverse.smoothing.surface;

/** How alike the values at two places are expected to be, from rough to smooth. */
public enum Correlation {
    ONCE_DIFFERENTIABLE("Matérn 3/2"),
    TWICE_DIFFERENTIABLE("Matérn 5/2"),
    SMOOTH("Gaussian");

    private final String label;

    Correlation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The correlation at a distance, in units of the correlation length. */
    public double at(double distance) {
        return switch (this) {
            case ONCE_DIFFERENTIABLE -> (1 + Math.sqrt(3) * distance) * Math.exp(-Math.sqrt(3) * distance);
            case TWICE_DIFFERENTIABLE ->
                (1 + Math.sqrt(5) * distance + 5 * distance * distance / 3) * Math.exp(-Math.sqrt(5) * distance);
            case SMOOTH -> Math.exp(-distance * distance / 2);
        };
    }
}
