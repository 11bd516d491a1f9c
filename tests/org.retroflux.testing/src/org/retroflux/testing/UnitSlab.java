package org.retroflux.testing;

/**
 * Closed forms for a slab that is heated at x = 0 and insulated at x = 1, with lengths in units of L, times in L²/α and
 * temperature rises in qL/k. Source: Beck, Blackwell and St. Clair, Inverse Heat Conduction: Ill-Posed Problems (1985).
 */
public final class UnitSlab {
    /** A term of a series is dropped once it has decayed by e to this power. */
    private static final double DECAYED = 40;

    private static final int MAX_TERMS = 10_000;

    private UnitSlab() {}

    /** The response to a flux of 1 from t = 0. */
    public static double step(double x, double time) {
        return time <= 0 ? 0 : time + 1.0 / 3 - x + x * x / 2 - 2 * series(x, time, 2);
    }

    /** The response to the flux t from t = 0. */
    public static double ramp(double x, double time) {
        if (time <= 0) {
            return 0;
        }
        double lag = Math.pow(x, 4) / 24 - Math.pow(x, 3) / 6 + x * x / 6 - 1.0 / 45;
        return time * time / 2 + time * (1.0 / 3 - x + x * x / 2) + lag + 2 * series(x, time, 4);
    }

    /** Beck's triangular flux, which rises as t to 0.6 and is back at 0 at t = 1.2. */
    public static double triangleFlux(double time) {
        return Math.max(0.6 - Math.abs(time - 0.6), 0);
    }

    /** The response to {@link #triangleFlux}. */
    public static double triangle(double x, double time) {
        return ramp(x, time) - 2 * ramp(x, time - 0.6) + ramp(x, time - 1.2);
    }

    private static double series(double x, double time, int power) {
        double sum = 0;
        for (int n = 1; n < MAX_TERMS && n * n * Math.PI * Math.PI * time < DECAYED; n++) {
            double root = n * Math.PI;
            sum += Math.exp(-root * root * time) * Math.cos(root * x) / Math.pow(root, power);
        }
        return sum;
    }
}
