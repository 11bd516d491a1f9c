package org.retroflux.fem.stream;

/** A model of transport that shows its water, for methods that balance the mass in it. */
public interface Flowing {
    /** Where a property is unknown, it has its starting value. */
    Waterway waterway();

    /** The nodes at which the concentration is given. */
    int[] heldNodes();
}
