package org.retroflux.core.result;

import java.util.Optional;

/**
 * A plot of how a method got to its estimate: its convergence, an L-curve, a GCV curve.
 *
 * @param chosen the index of the point that the method took; -1 if that has no meaning
 * @param choice present if picking a point can solve again with it
 */
public record Diagnostic(String title, Axis x, Axis y, int chosen, Optional<Choice> choice) {
    /** The values along one axis; the label includes their unit. */
    public record Axis(String label, boolean logarithmic, double[] values) {}

    /** The option of the method that varies along the curve, and its value at each point. */
    public record Choice(String option, double[] values) {}
}
