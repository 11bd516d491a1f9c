package org.retroflux.core.result;

/**
 * One quantity against another, such as the boiling curve: h against the surface temperature.
 *
 * @param arguments in the order of time, so they need not be monotonic
 */
public record Curve(String subject, String id, Measure argument, double[] arguments, Measure measure, Band values)
        implements Dataset {
    /** The id of h against the surface temperature. */
    public static final String BOILING_CURVE = "boiling-curve";
}
