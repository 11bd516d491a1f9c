package org.retroflux.core.forward;

import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;

/**
 * The parameters that stand for one unknown, in its unit.
 *
 * @param offset the index of the first
 * @param nodes the places of a {@link Shape#SURFACE} or {@link Shape#FIELD}; otherwise none
 */
public record ParameterBlock(UnknownQuantity unknown, Shape shape, int offset, int size, Points nodes) {
    /** A block that does not vary with position. */
    public ParameterBlock(UnknownQuantity unknown, Shape shape, int offset, int size) {
        this(unknown, shape, offset, size, Points.NONE);
    }

    /** The number of parameters at each time. */
    public int width() {
        return Math.max(nodes.size(), 1);
    }

    /** What the parameters are. More shapes will come: a method declines those it does not know. */
    public enum Shape {
        /** The value at each time of the problem, linear between them; in a steady problem, the one value. */
        HISTORY,
        /** The value at every node of a face, for one time after the other; linear between nodes and between times. */
        SURFACE,
        /**
         * The value at every node, the same at all times and linear between nodes: an initial state, the profile of a
         * source, the loss of a wall. Without nodes, a single number.
         */
        FIELD,
        /** Numbers that place and size an object, which only the model's own optional interfaces explain. */
        OBJECT
    }
}
