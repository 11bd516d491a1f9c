package org.retroflux.core.forward;

import org.retroflux.core.problem.UnknownQuantity;

/**
 * The parameters that stand for one unknown, in its unit.
 *
 * @param offset the index of the first
 */
public record ParameterBlock(UnknownQuantity unknown, Shape shape, int offset, int size) {
    /** What the parameters are. More shapes will come: a method declines those it does not know. */
    public enum Shape {
        /** The value at each time of the problem, linear between them; in a steady problem, the one value. */
        HISTORY
    }
}
